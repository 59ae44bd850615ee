#pragma once

#include "core/present/match/match_density.h"
#include "widgets/common/controls.h"
#include "widgets/match/match_runner.h"
#include "widgets/match/text_marks.h"

class QStackedWidget;

namespace automata {

class DensityStrip;
class FileView;
class TypedTextEdit;

/// The text that is matched, a file or a typed one, under the ways to get another.
class InputPane : public Card {
    Q_OBJECT

public:
    explicit InputPane(QWidget* parent = nullptr);

    void setTyped(bool typed);
    [[nodiscard]] bool isTyped() const;
    [[nodiscard]] TypedTextEdit* editor() const { return m_editor; }
    /// Shows the input of a run; null shows only the name.
    void showFile(const QString& name, std::shared_ptr<const Input> input);
    /// Of the file that is shown; either may be null while it is not known yet.
    void showSurvey(std::shared_ptr<const LineIndex> lines, std::shared_ptr<const MatchDensity> density);
    void setStripVisible(bool visible);
    void setMatches(std::shared_ptr<const MatchList> matches);
    /// Outlines a stretch, and leaves the view and the cursor where they are.
    void mark(TextMarks::Range range);
    /// Outlines a stretch and scrolls to it.
    void focusOn(TextMarks::Range range);

    [[nodiscard]] InputOptions reading() const;
    /// Empty for UTF-8, or what a byte-order mark says.
    void setEncoding(const QString& name);
    void offerEncodings();

signals:
    void openRequested();
    void typingRequested();
    void generateRequested();
    void textEdited();
    void readingChanged();
    void scrolledTo(automata::Offset begin, automata::Offset end);
    void placeChosen(automata::Offset offset);

private:
    void showMarks();

    QStackedWidget* m_stack;
    FileView* m_file;
    DensityStrip* m_strip;
    TypedTextEdit* m_editor;
    PlainLabel* m_name;
    QComboBox* m_encoding;
    QToolButton* m_type;
    TextMarks m_marks;
};

} // namespace automata
