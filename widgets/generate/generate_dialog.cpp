#include "widgets/generate/generate_dialog.h"

#include "core/support/output_file.h"
#include "core/support/wording.h"
#include "widgets/common/banner.h"
#include "widgets/common/fonts.h"
#include "widgets/common/job.h"
#include "widgets/common/save_file.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>
#include <QStandardPaths>
#include <QTimer>

#include <limits>

namespace automata {
namespace {

constexpr int kWrittenSteps = 1000;

QSpinBox* recipeNumber(const QString& name, int least, int value)
{
    auto* box = new QSpinBox;
    box->setAccessibleName(name);
    box->setRange(least, std::numeric_limits<int>::max());
    box->setGroupSeparatorShown(true);
    box->setValue(value);
    return box;
}

/// One file in the user's cache, so that large inputs do not pile up.
QString scratchInputPath()
{
    return QDir(QStandardPaths::writableLocation(QStandardPaths::CacheLocation)).filePath("test-input.txt");
}

} // namespace

GenerateDialog::GenerateDialog(Subject subject, Mode mode, QWidget* parent)
    : QDialog(parent), m_subject(std::move(subject)), m_job(new Job(this)), m_fields(new QWidget),
      m_kind(new EnumBox<TextKind>(tr("Kind of text"), {tr("A word of the language"), tr("Random text"),
                                                        tr("Text with planted matches")})),
      m_about(new PlainLabel({}, PlainLabel::Look::Muted)), m_size(recipeNumber(tr("Size"), 1, 128)),
      m_unit(new QComboBox), m_matches(recipeNumber(tr("Matches"), 0, 0)),
      m_seed(recipeNumber(tr("Seed"), 0, 1)), m_path(new QLineEdit(scratchInputPath())), m_banner(new Banner),
      m_progress(new QProgressBar)
{
    setWindowTitle(tr("Make Test Input"));
    setAttribute(Qt::WA_DeleteOnClose);
    buildForm();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_make = buttons->addButton(tr("&Make"), QDialogButtonBox::AcceptRole);
    m_progress->setRange(0, kWrittenSteps);
    m_progress->setAccessibleName(tr("Bytes written"));

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_fields);
    layout->addWidget(m_banner);
    layout->addWidget(m_progress);
    layout->addWidget(buttons);
    // A message makes the dialog taller, in place of squeezing the form.
    layout->setSizeConstraint(QLayout::SetFixedSize);
    followFont(this, [this] {
        m_fields->setMinimumWidth(36 * fontMetrics().height());
        m_about->setMinimumHeight(2 * fontMetrics().lineSpacing());
    });
    m_make->setDefault(true);

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &GenerateDialog::showProgress);
    timer->start(100);
    connect(buttons, &QDialogButtonBox::accepted, this, &GenerateDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &GenerateDialog::reject);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &GenerateDialog::showKind);
    connect(m_job, &Job::busyChanged, this, &GenerateDialog::showBusy);
    connect(m_job, &Job::failed, this,
            [this](const QString& message) { m_banner->present(Banner::Tone::Error, message); });
    m_job->setLimits(m_subject.budget, 1);
    m_kind->setValue(mode == Mode::Whole ? TextKind::Word : TextKind::Planted);
    showKind();
    showBusy(false);
}

void GenerateDialog::buildForm()
{
    m_about->setWordWrap(true);
    m_about->setAlignment(Qt::AlignTop);
    m_unit->addItems({tr("bytes"), tr("KiB"), tr("MiB"), tr("GiB")});
    m_unit->setCurrentIndex(2);
    m_unit->setAccessibleName(tr("Unit of the size"));
    m_matches->setSpecialValueText(tr("One in 10,000 bytes"));
    m_matches->setToolTip(tr("How many words of the language are planted, each on a line of its own."));
    m_seed->setToolTip(
        tr("The number that the random choices start from. The same seed gives the same text."));
    m_path->setAccessibleName(tr("File"));
    auto* choose = new QPushButton(tr("&Choose…"));
    connect(choose, &QPushButton::clicked, this, &GenerateDialog::browse);

    m_form = new QFormLayout(m_fields);
    m_form->setContentsMargins(0, 0, 0, 0);
    const auto addPair = [this](const QString& title, QWidget* field, QWidget* beside) {
        auto* label = new QLabel(title);
        label->setBuddy(field);
        auto* pair = new QHBoxLayout;
        pair->addWidget(field, 1);
        pair->addWidget(beside);
        m_form->addRow(label, pair);
    };
    m_form->addRow(tr("&Kind"), m_kind);
    m_form->addRow(QString(), m_about);
    addPair(tr("&Size"), m_size, m_unit);
    m_form->addRow(tr("M&atches"), m_matches);
    m_form->addRow(tr("S&eed"), m_seed);
    addPair(tr("&File"), m_path, choose);
}

TextRecipe GenerateDialog::recipe() const
{
    TextRecipe recipe{.kind = m_kind->value(),
                      .size = static_cast<std::uint64_t>(m_size->value()) << 10 * m_unit->currentIndex(),
                      .seed = static_cast<std::uint64_t>(m_seed->value())};
    if (m_matches->value() > 0)
        recipe.matches = m_matches->value();
    return recipe;
}

void GenerateDialog::browse()
{
    const QString path = askWhereToSave(this, "test-input.txt", tr("All files (*)"));
    if (!path.isEmpty())
        m_path->setText(m_replaceable = path);
}

void GenerateDialog::accept()
{
    if (m_job->isBusy())
        return;
    const QString path = m_path->text();
    if (path.isEmpty())
        m_banner->present(Banner::Tone::Error, tr("Name a file to write."));
    else if (path != scratchInputPath() && path != m_replaceable && QFileInfo(path).isFile())
        m_banner->present(Banner::Tone::Warning, tr("%1 already exists.").arg(path),
                          {{tr("Replace"), [this, path] { write(path); }}});
    else
        write(path);
}

void GenerateDialog::write(const QString& path)
{
    m_banner->clear();
    if (path == scratchInputPath())
        QDir().mkpath(QFileInfo(path).path());
    m_job->start(
        [language = m_subject.language, wanted = recipe(), target = toPath(path)](const Control& control) {
            OutputFile file(target);
            GeneratedText text = generateText(
                *language, wanted, [&file](std::string_view bytes) { file.write(bytes); }, control);
            file.commit();
            return text;
        },
        [this, path](const GeneratedText& text) {
            QDialog::accept();
            emit generated(path, toQt(text.notice));
        });
}

void GenerateDialog::reject()
{
    if (m_job->isBusy())
        m_job->cancel();
    else
        QDialog::reject();
}

void GenerateDialog::showKind()
{
    const QStringList sentences{
        tr("The whole file is one random word that the pattern accepts: the input for matching a whole "
           "file."),
        tr("Symbols drawn at random from the alphabet, or from those that the pattern names."),
        tr("Random text with words of the language spread through it: the input for a search.")};
    m_about->setText(sentences.value(m_kind->currentIndex()));
    m_kind->setAccessibleDescription(m_about->text());
    m_matches->setEnabled(m_kind->value() == TextKind::Planted);
    m_form->labelForField(m_matches)->setEnabled(m_matches->isEnabled());
}

void GenerateDialog::showBusy(bool busy)
{
    m_fields->setEnabled(!busy);
    m_make->setEnabled(!busy);
    // Otherwise the focus stays on Cancel, and after a failure Return would close the dialog.
    if (!busy && isVisible())
        m_make->setFocus();
    m_progress->setVisible(busy);
    showProgress();
}

void GenerateDialog::showProgress()
{
    const auto progress = m_job->progress();
    if (!progress)
        return;
    const std::uint64_t done = progress->done();
    const std::uint64_t expected = progress->expected;
    const double share = expected == 0 ? 0 : static_cast<double>(done) / static_cast<double>(expected);
    m_progress->setValue(static_cast<int>(share * kWrittenSteps));
    m_progress->setFormat(expected == 0 ? tr("Preparing…")
                                        : tr("%1 of %2").arg(toQt(sizeText(done)), toQt(sizeText(expected))));
}

} // namespace automata
