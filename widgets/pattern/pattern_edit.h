#pragma once

#include "core/syntax/tree.h"

#include <QPlainTextEdit>

namespace automata {

/// One line of pattern, whose parts can be tinted or underlined. Offsets are in UTF-8 bytes. Typing clears
/// the marks.
class PatternEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    /// Qt lays the whole line out again at each key, so a longer pattern is not edited here.
    static constexpr std::size_t kMostBytes = 4000;

    explicit PatternEdit(QWidget* parent = nullptr);

    [[nodiscard]] static bool canHold(std::string_view pattern);
    [[nodiscard]] std::string pattern() const;
    /// Can be undone, and emits nothing.
    void setPattern(std::string_view pattern);
    void setMarks(const std::vector<Span>& spans);
    void setError(std::optional<Span> span);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void edited();
    /// The cursor was moved to just before this byte.
    void pointedAt(std::size_t offset);
    /// A paste that one line cannot hold; this is the whole text as it would be after it.
    void overflowed(const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void insertFromMimeData(const QMimeData* data) override;
    void changeEvent(QEvent* event) override;

private:
    void showMarks();
    void point();

    std::vector<Span> m_marks;
    std::optional<Span> m_error;
    bool m_replacing = false;
};

} // namespace automata
