#include "widgets/watch/watch_page.h"

#include "widgets/common/banner.h"
#include "widgets/common/fonts.h"
#include "widgets/common/strings.h"
#include "widgets/watch/guess_panel.h"
#include "widgets/watch/scene_view.h"
#include "widgets/watch/sentence_label.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>
#include <QShortcut>
#include <QSlider>

namespace automata {
namespace {

constexpr int kMillisecondsPerStep = 2000;

QPushButton* transportButton(const QString& text, const QString& name, const QKeySequence& key)
{
    auto* button = new QPushButton(text);
    button->setAccessibleName(name);
    // The button's own shortcut would drop a key that comes within a tenth of a second of the last.
    QObject::connect(new QShortcut(key, button), &QShortcut::activated, button, &QPushButton::click);
    button->setToolTip(WatchPage::tr("%1 (%2)").arg(name, key.toString(QKeySequence::NativeText)));
    return button;
}

} // namespace

WatchPage::WatchPage(QWidget* parent)
    : Page(parent),
      m_algorithm(new EnumBox<Algorithm>(
          tr("Algorithm"), {tr("Thompson’s construction"), tr("Glushkov’s construction"), tr("ε-closure"),
                            tr("Subset construction"), tr("Minimisation (Hopcroft)"), tr("SFA construction"),
                            tr("Colouring into c-DFAs"), tr("State elimination")})),
      m_restart(transportButton(tr("Restart"), tr("First step"), Qt::ALT | Qt::Key_Home)),
      m_back(transportButton(tr("‹ Back"), tr("Previous step"), Qt::ALT | Qt::Key_Left)),
      m_play(transportButton(tr("Play"), tr("Play or pause"), Qt::ALT | Qt::Key_Return)),
      m_next(transportButton(tr("Next ›"), tr("Next step"), Qt::ALT | Qt::Key_Right)),
      m_slider(new QSlider(Qt::Horizontal)), m_counter(new PlainLabel({}, PlainLabel::Look::Muted)),
      m_speed(new QComboBox), m_predict(new QCheckBox(tr("Predict first"))), m_notice(new Banner),
      m_sentence(new SentenceLabel), m_guesses(new GuessPanel), m_scene(new SceneView(m_guesses))
{
    m_sentence->setObjectName("sentence");
    m_notice->setObjectName("Notice");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(makeControls());
    layout->addWidget(m_notice);
    layout->addWidget(m_sentence);
    layout->addWidget(m_scene, 1);
    explainAlgorithms();
    connectControls();
    adopt(nullptr, tr("Type a pattern to watch an algorithm work on it."));
}

QHBoxLayout* WatchPage::makeControls()
{
    m_slider->setAccessibleName(tr("Step"));
    m_slider->setPageStep(5);
    followFont(m_counter, [this] {
        m_counter->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Step %1 of %2").arg(100).arg(100)));
        m_slider->setMinimumWidth(4 * fontMetrics().height());
    });
    m_speed->setAccessibleName(tr("Speed"));
    m_speed->setToolTip(tr("How fast Play goes; at 1× a step takes two seconds"));
    for (const double speed : {0.5, 1.0, 2.0, 4.0, 10.0})
        m_speed->addItem(tr("%1×").arg(speed), static_cast<int>(kMillisecondsPerStep / speed));
    m_speed->setCurrentIndex(1);
    m_clock.setInterval(kMillisecondsPerStep);
    m_predict->setToolTip(tr("Hides each step until you have said what it will be"));

    auto* row = new QHBoxLayout;
    for (QWidget* control : std::initializer_list<QWidget*>{m_algorithm, m_restart, m_back, m_play, m_next,
                                                            m_slider, m_counter, m_speed, m_predict})
        row->addWidget(control, control == m_slider ? 1 : 0);
    return row;
}

void WatchPage::explainAlgorithms()
{
    const QStringList explanations{
        tr("Builds an NFA from a pattern part by part, joining the parts with ε-edges, which read nothing."),
        tr("Builds an NFA without ε-edges, with one state for each position of a symbol in the pattern."),
        tr("Finds the states that can be reached from a state without reading anything."),
        tr("Turns an NFA into a DFA, each of whose states is a set of NFA states."),
        tr("Splits the states of a DFA into blocks, until no word tells two states of a block apart."),
        tr("Builds the simultaneous automaton, whose states say where a word takes every state of the DFA."),
        tr("Sorts the states of an NFA into a few small DFAs that run side by side."),
        tr("Turns an automaton into a regex, by removing its states one by one.")};
    for (int i = 0; i < explanations.size(); ++i)
        m_algorithm->setItemData(i, plainToolTip(explanations[i]), Qt::ToolTipRole);
    const auto explain = [this, explanations] {
        const QString text = explanations.value(m_algorithm->currentIndex());
        m_algorithm->setToolTip(plainToolTip(text));
        m_algorithm->setAccessibleDescription(text);
    };
    connect(m_algorithm, &QComboBox::currentIndexChanged, this, explain);
    explain();
}

void WatchPage::connectControls()
{
    const auto stepTo = [this](std::size_t step) {
        setPlaying(false);
        goTo(step);
    };
    connect(m_algorithm, &QComboBox::currentIndexChanged, this, &WatchPage::record);
    connect(m_restart, &QPushButton::clicked, this, [this, stepTo] {
        m_revealed = 0;
        stepTo(0);
    });
    connect(m_back, &QPushButton::clicked, this,
            [this, stepTo] { stepTo(m_guesses->isAsking() || m_at == 0 ? m_at : m_at - 1); });
    connect(m_next, &QPushButton::clicked, this, [this, stepTo] { stepTo(m_at + 1); });
    connect(m_slider, &QSlider::valueChanged, this,
            [stepTo](int step) { stepTo(static_cast<std::size_t>(step)); });
    connect(m_play, &QPushButton::clicked, this, [this] {
        const bool starts = !m_clock.isActive();
        setPlaying(starts);
        if (starts)
            goTo(m_at + 1 == stepCount() ? 0 : m_at + 1);
    });
    connect(&m_clock, &QTimer::timeout, this, [this] { goTo(m_at + 1); });
    connect(m_speed, &QComboBox::currentIndexChanged, this,
            [this] { m_clock.setInterval(m_speed->currentData().toInt()); });
    connect(m_predict, &QCheckBox::toggled, this, [this] {
        m_revealed = m_at;
        goTo(m_at);
    });
    connect(m_guesses, &GuessPanel::settled, this, [this] {
        m_revealed = m_at + 1;
        goTo(m_revealed);
        m_next->setFocus();
    });
    connect(m_scene, &SceneView::statePicked, m_guesses, &GuessPanel::pick);
}

void WatchPage::setSubject(const Subject& subject)
{
    // The first lesson for an automaton is one that needs no pattern.
    if (onlyDrawingOf(*subject.source) && !m_subject.language && m_algorithm->value() <= Algorithm::Glushkov)
        m_algorithm->setValue(Algorithm::Subsets);
    m_subject = subject;
    record();
}

void WatchPage::setStale(bool stale)
{
    m_scene->setDimmed(stale);
    if (stale)
        setPlaying(false);
}

void WatchPage::setAlgorithm(Algorithm algorithm)
{
    m_algorithm->setValue(algorithm);
}

void WatchPage::hideEvent(QHideEvent* event)
{
    setPlaying(false);
    Page::hideEvent(event);
}

void WatchPage::record()
{
    if (!m_subject.language)
        return;
    setPlaying(false);
    m_guesses->dismiss();
    m_job.start(
        [algorithm = m_algorithm->value(), language = m_subject.language,
         options = m_subject.options](const Control& control) {
            return freedOffThread(std::make_shared<const StagedLesson>(
                recordLesson(algorithm, *language, options, control), control));
        },
        [this](std::shared_ptr<const StagedLesson> staged) {
            adopt(std::move(staged), tr("There are no steps to show."));
        },
        [this](const Failure& failure) { adopt(nullptr, failure.message); });
}

void WatchPage::adopt(std::shared_ptr<const StagedLesson> staged, const QString& message)
{
    m_staged = std::move(staged);
    m_at = m_revealed = 0;
    m_scene->setLesson(m_staged, message);
    QStringList sentences;
    for (std::size_t i = 0; i < stepCount(); ++i)
        sentences << toQt(m_staged->lesson.steps[i].sentence);
    m_sentence->keepRoomFor(std::move(sentences));
    m_sentence->clear();
    presentNotice();
    setPlaying(false);
    goTo(0);
}

void WatchPage::presentNotice()
{
    m_notice->clear();
    if (!m_staged)
        return;
    const Lesson& lesson = m_staged->lesson;
    if (lesson.notice.empty()) {
        if (!lesson.regex.empty())
            m_notice->present(Banner::Tone::Info,
                              tr("The regexes are in Perl notation: | is union, and + means once or more."),
                              {{tr("Copy the final regex"), [regex = toQt(lesson.regex)] {
                                    QGuiApplication::clipboard()->setText(regex);
                                }}});
        return;
    }
    const std::string example(lessonExample(m_algorithm->value()));
    const bool fallsShort = lesson.steps.empty() || lesson.extent == Lesson::Extent::FirstSteps;
    m_notice->present(fallsShort ? Banner::Tone::Warning : Banner::Tone::Info, toQt(lesson.notice),
                      {{tr("Try %1").arg(toQt(example)),
                        [this, example] { emit sourceRequested(Source{{Rule{example}}}); }}});
}

void WatchPage::goTo(std::size_t step)
{
    m_guesses->dismiss();
    if (stepCount() == 0) {
        emit spansMarked({});
        updateControls();
        return;
    }
    const std::vector<LessonStep>& steps = m_staged->lesson.steps;
    const std::size_t wanted = std::min(step, steps.size() - 1);
    m_at = m_predict->isChecked() ? std::min(wanted, m_revealed) : wanted;
    while (m_at < wanted && !steps[m_at + 1].question)
        ++m_at;
    m_revealed = std::max(m_revealed, m_at);

    const bool asks = m_at < wanted;
    const LessonStep& topic = steps[asks ? m_at + 1 : m_at];
    if (asks)
        m_guesses->ask(*topic.question);
    if (asks || m_at + 1 == steps.size())
        setPlaying(false);
    m_scene->showStep(m_at, asks ? topic.given : topic.lit);
    m_sentence->setText(toQt(steps[m_at].sentence));
    updateControls();
    emit spansMarked(topic.spans);
}

void WatchPage::setPlaying(bool playing)
{
    if (playing)
        m_clock.start();
    else
        m_clock.stop();
    m_play->setText(playing ? tr("Pause") : tr("Play"));
}

void WatchPage::updateControls()
{
    const std::size_t count = stepCount();
    const QSignalBlocker quiet(m_slider);
    m_slider->setRange(0, std::max(static_cast<int>(count) - 1, 0));
    m_slider->setValue(static_cast<int>(m_at));
    m_counter->setText(count == 0 ? QString() : tr("Step %1 of %2").arg(m_at + 1).arg(count));
    m_slider->setAccessibleDescription(m_sentence->text());
    m_restart->setEnabled(m_at > 0);
    m_back->setEnabled(m_at > 0 || m_guesses->isAsking());
    m_next->setEnabled(m_at + 1 < count && !m_guesses->isAsking());
    m_play->setEnabled(count > 1 && !m_guesses->isAsking());
    m_slider->setEnabled(count > 1);
}

} // namespace automata
