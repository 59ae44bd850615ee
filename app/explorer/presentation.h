#pragma once

#include <QFont>
#include <QObject>

#include <optional>

namespace automata {

/// Large type for a lecture room. It enlarges the application's font, which every widget follows.
class Presentation : public QObject {
    Q_OBJECT

public:
    static constexpr double kScale = 1.5;

    using QObject::QObject;

    void setOn(bool on);
    [[nodiscard]] bool isOn() const { return m_usualFont.has_value(); }

signals:
    void toggled(bool on);

private:
    std::optional<QFont> m_usualFont;
};

} // namespace automata
