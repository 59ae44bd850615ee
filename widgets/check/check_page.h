#pragma once

#include "core/document/document.h"
#include "widgets/common/page.h"

class QStackedWidget;
class QTabBar;

namespace automata {

class Banner;
class OperandBar;
class TestWordsPane;

/// Test words beside comparison, language operations, the syntactic monoid and grading.
class CheckPage : public Page {
    Q_OBJECT

public:
    enum class Tool { Compare, Combine, Monoid, Grade };

    explicit CheckPage(QWidget* parent = nullptr);

    [[nodiscard]] QString title() const override { return tr("Check"); }
    void setSubject(const Subject& subject) override;
    void setStale(bool stale) override;
    void showTool(Tool tool);

    /// The page's part of a document: the test words and the second pattern. Restoring is no edit.
    void restore(const Document& document) override;
    void store(Document& document) const override;

signals:
    /// The word is as the word bar reads it. The source is the subject's, or the second language's.
    void stepRequested(const automata::Source& source, const QString& word);

private:
    [[nodiscard]] QWidget* makeWords();
    [[nodiscard]] QWidget* makeTools();
    void showNotice();
    void requestWholeWords();

    Subject m_subject;
    bool m_stale = false;
    Banner* m_notice;
    TestWordsPane* m_words;
    OperandBar* m_operand;
    QTabBar* m_tabs;
    QStackedWidget* m_stack;
};

} // namespace automata
