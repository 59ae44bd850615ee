#include "widgets/charts/unit_axes.h"

#include "core/support/wording.h"
#include "widgets/common/strings.h"

#include <cmath>

namespace automata {

ChartAxis sizeAxis(const QString& title)
{
    return {title, ChartScale::Log2,
            [](double bytes) { return withoutZeros(sizeText(std::llround(bytes))); }};
}

ChartAxis timeAxis(const QString& title)
{
    return {title, ChartScale::Log10, [](double seconds) { return withoutZeros(durationText(seconds)); }};
}

ChartAxis speedAxis(const QString& title)
{
    return {title, ChartScale::Log10, [](double speed) { return withoutZeros(speedText(speed)); }};
}

QString withoutZeros(std::string_view figure)
{
    return toQt(figure).replace(".0 ", " ");
}

} // namespace automata
