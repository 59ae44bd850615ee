#pragma once

#include "widgets/common/job.h"
#include "widgets/common/page.h"

class QVBoxLayout;

namespace automata {

class Banner;

/// The language that the subject is compared or combined with. Both pointers are null while there is none.
struct Operand {
    std::shared_ptr<const Source> source;
    std::shared_ptr<const Language> language;
};

/// A part of the Check page. It computes only while it is visible: hiding it stops its work, and showing it
/// takes up whatever was left undone.
class CheckPane : public QWidget {
    Q_OBJECT

public:
    explicit CheckPane(QWidget* parent = nullptr);

    virtual void setSubject(const Subject& subject);

protected:
    /// Starts the work again. Called only while visible, and with a subject.
    virtual void compute() = 0;
    /// What is shown no longer holds.
    void invalidate();
    /// Says in the banner why there is no answer.
    void showFailure(const Failure& failure);
    /// How other patterns are read: as the subject was typed, or with the defaults if it was not.
    [[nodiscard]] ParseOptions readingOptions() const;

    [[nodiscard]] const Subject& subject() const { return m_subject; }
    [[nodiscard]] Job& job() { return m_job; }
    /// The pane places it in its column.
    [[nodiscard]] Banner* banner() const { return m_banner; }
    [[nodiscard]] QVBoxLayout* column() const { return m_column; }

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Job m_job{this};
    Subject m_subject;
    Banner* m_banner;
    QVBoxLayout* m_column;
    bool m_outdated = true;
};

/// A word as the word bar of the Explore page reads it.
[[nodiscard]] QString wordToStep(const std::u32string& word, Unit unit);

} // namespace automata
