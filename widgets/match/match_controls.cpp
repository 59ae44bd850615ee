#include "widgets/match/match_controls.h"

#include "core/support/read_size.h"
#include "widgets/common/choices.h"

#include <QCheckBox>
#include <QEvent>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>
#include <QToolTip>

#include <utility>

namespace automata {
namespace {

constexpr std::size_t kTeachingChunks = 4;
constexpr Offset kLargestTypedChunk = Offset{1} << 62;

/// "6", "64 KiB", "2m"; 0 for "auto" or nothing.
std::optional<Offset> chunkSizeIn(const QString& text)
{
    if (text.trimmed().isEmpty() || text.trimmed() == MatchControls::tr("auto"))
        return 0;
    // People also type blanks, commas between thousands, and the unit of single bytes.
    const QRegularExpression extras("\\s*(?<=[0-9\\s])(B|bytes?)\\s*$|\\s|,(?=[0-9]{3})",
                                    QRegularExpression::CaseInsensitiveOption);
    const auto size = readSize(QString(text).remove(extras).toStdString());
    return size && *size <= kLargestTypedChunk ? size : std::nullopt;
}

QString chunkSizeText(Offset size)
{
    if (size == 0)
        return MatchControls::tr("auto");
    if (size % kMiB == 0)
        return QString("%1 MiB").arg(size / kMiB);
    return size % kKiB == 0 ? QString("%1 KiB").arg(size / kKiB) : QString("%1 B").arg(size);
}

} // namespace

MatchControls::MatchControls(QWidget* parent)
    : QWidget(parent), m_mode(modeChoice()), m_engine(engineChoice()), m_threads(new QSpinBox),
      m_chunk(new QComboBox),
      m_reduction(new EnumBox<Reduction>(tr("How the summaries of the chunks are joined"))),
      m_plain(new QCheckBox(tr("P&lain"))), m_trim(new QCheckBox(tr("Ignore final line break"))),
      m_run(new QPushButton(tr("Run again"))), m_cancel(new QPushButton(tr("Cancel")))
{
    m_reduction->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_reduction->setItemData(static_cast<int>(Reduction::Tree),
                             tr("Joins neighbours in pairs, then pairs of pairs, in parallel."),
                             Qt::ToolTipRole);
    m_reduction->setItemData(static_cast<int>(Reduction::Sequential),
                             tr("Follows the initial state through the chunks from left to right."),
                             Qt::ToolTipRole);
    m_threads->setRange(1, kMaxThreads);
    m_threads->setKeyboardTracking(false);
    m_threads->setAccessibleName(tr("Threads"));
    m_threads->setToolTip(
        tr("How many chunks are matched at the same time. Cores of this machine: %1.").arg(coreCount()));
    m_chunk->setEditable(true);
    m_chunk->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_chunk->setMinimumContentsLength(9);
    m_chunk->setCompleter(nullptr);
    m_chunk->setInsertPolicy(QComboBox::NoInsert);
    for (const Offset size : {Offset{0}, Offset{1}, Offset{6}, kKiB, 64 * kKiB, kMiB, 16 * kMiB, 256 * kMiB})
        m_chunk->addItem(chunkSizeText(size));
    m_chunk->setAccessibleName(tr("Chunk size"));
    m_chunk->setToolTip(tr("The text is cut into chunks of this size. Type one such as 6, 64 KiB or 2 MiB."));
    m_trim->setToolTip(tr("Editors end a file with a line break, which is seldom part of the word."));
    m_trim->hide();
    m_plain->setObjectName("matchPlain");
    m_plain->setToolTip(tr("Run the algorithm as its paper prints it, without any tuning."));
    m_plain->setEnabled(false);
    m_run->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_R));
    m_run->setToolTip(tr("Read the input and match it again (%1)")
                          .arg(m_run->shortcut().toString(QKeySequence::NativeText)));
    m_cancel->setShortcut(QKeySequence(Qt::Key_Escape));
    m_cancel->setToolTip(tr("Stop the run (Esc)"));

    arrange();

    connect(m_mode, &QComboBox::currentIndexChanged, this,
            [this] { m_trim->setVisible(mode() == Mode::Whole); });
    for (const QComboBox* box : std::initializer_list<QComboBox*>{m_mode, m_reduction})
        connect(box, &QComboBox::currentIndexChanged, this, &MatchControls::changed);
    connect(m_mode, &QComboBox::activated, this, [this] { m_chosenMode = mode(); });
    connect(m_engine, &QComboBox::currentIndexChanged, this, [this] {
        m_engineChosen = true;
        offerPlainForm();
        emit engineChanged();
    });
    connect(m_plain, &QCheckBox::toggled, this, &MatchControls::engineChanged);
    connect(m_threads, &QSpinBox::valueChanged, this, &MatchControls::changed);
    connect(m_trim, &QCheckBox::toggled, this, &MatchControls::changed);
    connect(m_chunk, &QComboBox::activated, this, &MatchControls::takeChunkSize);
    connect(m_chunk->lineEdit(), &QLineEdit::editingFinished, this, &MatchControls::takeChunkSize);
    connect(m_run, &QPushButton::clicked, this, &MatchControls::runRequested);
    connect(m_cancel, &QPushButton::clicked, this, &MatchControls::cancelRequested);
    setState(false, false);
}

void MatchControls::arrange()
{
    m_rows = new QBoxLayout(QBoxLayout::LeftToRight, this);
    m_rows->setContentsMargins(2, 0, 0, 0);
    auto* choices = new QHBoxLayout;
    auto* rest = new QHBoxLayout;
    m_rows->addLayout(choices);
    m_rows->addLayout(rest, 1);
    const auto add = [&](const QString& title, QWidget* control, const char* name) {
        auto* label = new PlainLabel(title);
        label->setBuddy(control);
        label->setToolTip(control->toolTip());
        control->setObjectName(name);
        choices->addWidget(label);
        choices->addWidget(control);
        choices->addSpacing(6);
    };
    add(tr("&Mode"), m_mode, "matchMode");
    add(tr("E&ngine"), m_engine, "matchEngine");
    choices->addWidget(m_plain);
    choices->addSpacing(6);
    add(tr("&Threads"), m_threads, "matchThreads");
    add(tr("&Chunk size"), m_chunk, "matchChunkSize");
    add(tr("&Reduction"), m_reduction, "matchReduction");
    choices->addStretch();
    rest->addWidget(m_trim);
    rest->addStretch();
    rest->addWidget(m_run);
    rest->addWidget(m_cancel);
}

QSize MatchControls::minimumSizeHint() const
{
    return {m_rows->itemAt(0)->sizeHint().width() + m_rows->contentsMargins().left(),
            m_rows->minimumSize().height()};
}

bool MatchControls::event(QEvent* event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
        const int needed =
            minimumSizeHint().width() + m_rows->spacing() + m_rows->itemAt(1)->sizeHint().width();
        m_rows->setDirection(width() < needed ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    }
    return QWidget::event(event);
}

void MatchControls::takeChunkSize()
{
    const auto size = chunkSizeIn(m_chunk->currentText());
    if (!size)
        QToolTip::showText(m_chunk->mapToGlobal(m_chunk->rect().bottomLeft()), m_chunk->toolTip(), m_chunk);
    const Offset before = std::exchange(m_chunkSize, size.value_or(m_chunkSize));
    m_chunk->setEditText(chunkSizeText(m_chunkSize));
    if (before != m_chunkSize)
        emit changed();
}

void MatchControls::fill(SessionRequest& request) const
{
    request.options.mode = mode();
    request.options.engine = m_engine->value();
    request.options.plain = m_plain->isChecked();
    request.options.reduction = m_reduction->value();
    request.options.chunkSize = m_chunkSize;
    request.options.trim = m_trim->isChecked();
    request.chunks = m_typed ? kTeachingChunks : 0;
    request.engineIsWish = m_typed && !m_engineChosen;
}

int MatchControls::threads() const
{
    return m_threads->value();
}

void MatchControls::chooseMode(std::optional<Mode> mode)
{
    m_chosenMode = mode;
    if (mode)
        m_mode->setValue(*mode);
}

void MatchControls::suggestMode(Mode mode)
{
    if (!m_chosenMode)
        m_mode->setValue(mode);
}

void MatchControls::offerPlainForm()
{
    const QSignalBlocker quiet(m_plain);
    m_plain->setEnabled(hasPlainForm(m_engine->value()));
    m_plain->setChecked(m_plain->isChecked() && hasPlainForm(m_engine->value()));
}

std::optional<Engine> MatchControls::tunedEngine() const
{
    return m_plain->isChecked() ? std::nullopt : std::optional(m_engine->value());
}

void MatchControls::chooseEngine(Engine engine)
{
    m_engineChosen = true;
    m_plain->setChecked(false);
    m_engine->setValue(engine);
}

void MatchControls::setThreads(int threads)
{
    m_threads->setValue(threads);
}

void MatchControls::setTrim(bool trim)
{
    m_trim->setChecked(trim);
}

void MatchControls::setTyped(bool typed)
{
    m_typed = typed;
    const QSignalBlocker quiet(m_engine);
    if (!m_engineChosen)
        m_engine->setValue(typed ? Engine::Sfa : Engine::Auto);
    offerPlainForm();
}

void MatchControls::setState(bool ready, bool running)
{
    m_run->setEnabled(ready);
    m_cancel->setEnabled(running);
}

} // namespace automata
