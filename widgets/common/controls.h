#pragma once

#include "core/support/names.h"
#include "widgets/common/strings.h"

#include <QComboBox>
#include <QLabel>

#include <functional>

class QHBoxLayout;
class QToolButton;
class QVBoxLayout;

namespace automata {

/// A label that never reads its text as markup, so it can show what users wrote.
class PlainLabel : public QLabel {
public:
    enum class Look { Normal, Muted, Heading };
    explicit PlainLabel(const QString& text = {}, Look look = Look::Normal, QWidget* parent = nullptr);
};

/// A tooltip that shows this text as it is, wrapped.
[[nodiscard]] QString plainToolTip(const QString& text);

/// A flat button whose tooltip is also its name for screen readers.
[[nodiscard]] QToolButton* toolButton(const QString& text, const QString& toolTip, QWidget* parent = nullptr);

/// A rounded surface with an optional title. Controls go in header(), after the title; content in body().
class Card : public QWidget {
public:
    explicit Card(const QString& title = {}, QWidget* parent = nullptr);

    void setTitle(const QString& title);
    [[nodiscard]] QHBoxLayout* header() const { return m_header; }
    [[nodiscard]] QVBoxLayout* body() const { return m_body; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    PlainLabel* m_title;
    QHBoxLayout* m_header;
    QVBoxLayout* m_body;
};

/// A combo box over an enum that has Names. Listen to QComboBox::currentIndexChanged or activated.
template <class Enum>
class EnumBox : public QComboBox {
public:
    /// `titles` are in the order of the enumerators; without them, their names are shown.
    explicit EnumBox(const QString& name, const QStringList& titles = {}, QWidget* parent = nullptr)
        : QComboBox(parent)
    {
        setAccessibleName(name);
        setToolTip(name);
        for (const Enum each : allOf<Enum>())
            addItem(titles.value(static_cast<int>(each), toQt(nameOf(each))));
    }

    [[nodiscard]] Enum value() const { return static_cast<Enum>(currentIndex()); }
    void setValue(Enum chosen) { setCurrentIndex(static_cast<int>(chosen)); }
};

} // namespace automata
