#pragma once

#include "widgets/common/controls.h"
#include "widgets/common/job.h"
#include "widgets/common/page.h"

class QCheckBox;
class QLineEdit;
class QPushButton;

namespace automata {

class PatternEdit;

/// The pattern and its options, and under them one line for an error or a hint. A source that is not one
/// short pattern is summed up instead. The bar only asks for changes, and shows what it is told.
class PatternBar : public QWidget {
    Q_OBJECT

public:
    explicit PatternBar(QWidget* parent = nullptr);

    void setSource(std::shared_ptr<const Source> source);
    void setOptions(const AnalysisOptions& options);
    /// The outcome of loading the source that is shown.
    void showLoaded(const Language& language);
    void showFailure(const Failure& failure);
    /// Offers to go back to a source, unless it has no rules.
    void offerWayBack(const Source& source);
    void markSpans(const std::vector<Origin>& spans);
    void takeFocus();
    /// Leaves a summary for an empty pattern, or selects the pattern that is there.
    void startTyping();
    /// A spare bar, for a lecture, hides the options that are not in use.
    void setSpare(bool spare);
    /// The choice between Whole word and Search is hidden above a page that has modes of its own.
    void setGoalVisible(bool visible);

signals:
    void sourceRequested(const automata::Source& source);
    void optionsRequested(const automata::AnalysisOptions& options);
    void pointedAt(std::size_t offset);
    /// Several lines were pasted, to be read as a pattern file.
    void listPasted(const QString& text);
    void referenceRequested();
    void backRequested();
    /// An empty pattern is to take the place of a source that cannot be typed over.
    void blankRequested();

private:
    void arrange();
    void fitFont();
    void showOptionsInUse();
    void listen();
    void requestPattern(std::string text);
    void requestChange(const std::function<void(ParseOptions&)>& change);
    void insertSymbol(const QString& textbook, const QString& perl);
    /// Says this and offers the textbook reading, if the pattern seems to mean + as union.
    bool offerUnion(const QString& message);
    void say(const QString& message, const QString& offer = {}, std::function<void()> take = {});

    std::shared_ptr<const Source> m_source = std::make_shared<Source>();
    AnalysisOptions m_options;
    /// Set while the bar is being typed in, so that what comes back does not disturb the cursor.
    bool m_typing = false;
    bool m_spare = false;
    std::function<void()> m_takeOffer;

    PatternEdit* m_edit;
    QLineEdit* m_summary;
    QPushButton* m_typeInstead;
    QToolButton* m_epsilon;
    QToolButton* m_emptySet;
    EnumBox<Notation>* m_notation;
    QComboBox* m_goal;
    QCheckBox* m_ignoreCase;
    QCheckBox* m_bytes;
    QLineEdit* m_alphabet;
    QLabel* m_message;
    QToolButton* m_offer;
    QToolButton* m_back;
    QToolButton* m_reference;
    QLabel* m_sigma;
};

} // namespace automata
