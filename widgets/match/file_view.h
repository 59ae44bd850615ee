#pragma once

#include "core/present/match/text_window.h"
#include "widgets/common/job.h"
#include "widgets/match/text_marks.h"

#include <QAbstractScrollArea>

namespace automata {

/// Shows a text of any size at the cost of the rows in sight, which a job reads. The scroll bar stands for
/// bytes.
class FileView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit FileView(QWidget* parent = nullptr);

    /// Null empties the view. An input of the same name keeps the place.
    void setInput(std::shared_ptr<const Input> input);
    /// Of that input; until they come, the rows have no labels.
    void setLines(std::shared_ptr<const LineIndex> lines);
    void setMarks(TextMarks marks);
    void reveal(Offset offset);
    [[nodiscard]] const TextWindow& shown() const { return m_window; }
    /// Why the text cannot be shown, or nothing.
    [[nodiscard]] const QString& problem() const { return m_problem; }

signals:
    void shownChanged(automata::Offset begin, automata::Offset end);
    /// The user scrolled, and these bytes are now in sight.
    void scrolledTo(automata::Offset begin, automata::Offset end);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void scrollContentsBy(int, int) override {}

private:
    enum class Cause { Program, User };

    void load(Offset anchor, int shift, Cause cause);
    void reload();
    void describe();
    void scrollRows(int rows);
    void act(int action);
    void placeScrollBar();
    [[nodiscard]] double cellWidth() const;
    [[nodiscard]] double gutterWidth() const;
    [[nodiscard]] int rowsInSight() const;
    [[nodiscard]] Offset bytesPerTick() const;
    void paintRow(QPainter& painter, const TextWindow::Row& row, double top) const;

    Job m_job{this};
    std::shared_ptr<const Input> m_input;
    std::shared_ptr<const LineIndex> m_lines;
    std::string m_name;
    std::size_t m_gutterCells = 0;
    WindowRequest m_request;
    Cause m_cause = Cause::Program;
    TextWindow m_window;
    TextMarks m_marks;
    QString m_problem;
    int m_wheelRest = 0;
};

} // namespace automata
