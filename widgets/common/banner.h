#pragma once

#include <QWidget>

#include <functional>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace automata {

/// A line of plain text on a tinted ground, with buttons for what can be done about it. Hidden while empty.
class Banner : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Info, Success, Warning, Error };
    struct Offer {
        QString title;
        std::function<void()> take;
    };

    explicit Banner(QWidget* parent = nullptr);

    /// An offer may itself change or clear the banner.
    void present(Tone tone, const QString& message, std::vector<Offer> offers = {});
    void clear();
    [[nodiscard]] QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Info;
    QLabel* m_mark;
    QLabel* m_text;
    QHBoxLayout* m_layout;
    std::vector<QPushButton*> m_buttons;
    std::vector<Offer> m_offers;
};

} // namespace automata
