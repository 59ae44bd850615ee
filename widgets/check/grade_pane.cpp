#include "widgets/check/grade_pane.h"

#include "core/support/wording.h"
#include "core/view/text_table.h"
#include "widgets/common/banner.h"
#include "widgets/common/choices.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/save_file.h"
#include "widgets/common/table_view.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QSettings>
#include <QTableView>

#include <algorithm>

namespace automata {
namespace {

QString mistakeOf(const Grade& grade)
{
    if (grade.mark != Grade::Mark::Wrong)
        return {};
    return (grade.acceptsWitness ? GradePane::tr("accepts %1") : GradePane::tr("rejects %1"))
        .arg(toQt(grade.witness));
}

std::shared_ptr<const Table> gradeTable(const std::vector<Grade>& grades)
{
    const std::array marks{GradePane::tr("✓ correct"), GradePane::tr("✕ wrong"), GradePane::tr("? undecided"),
                           GradePane::tr("⚠ unreadable")};
    auto table = std::make_shared<TextTable>();
    table->titles = {GradePane::tr("Verdict").toStdString(), GradePane::tr("Shortest mistake").toStdString(),
                     GradePane::tr("Remark").toStdString()};
    for (const Grade& grade : grades)
        table->lines.push_back({printable(grade.file),
                                {marks.at(static_cast<std::size_t>(grade.mark)).toStdString(),
                                 mistakeOf(grade).toStdString(), printable(grade.remark, 400)}});
    return table;
}

} // namespace

GradePane::GradePane(QWidget* parent)
    : CheckPane(parent), m_notation(notationChoice(tr("Notation of the answers that are patterns"))),
      m_save(new QPushButton(tr("Save CSV…"))), m_table(new TableView)
{
    auto* choose = new QPushButton(tr("Grade a folder…"));
    m_save->setEnabled(false);
    m_table->grid()->setAccessibleName(tr("Grades"));
    m_table->grid()->horizontalHeader()->setStretchLastSection(true);
    auto* top = new QHBoxLayout;
    top->addWidget(choose);
    top->addWidget(new PlainLabel(tr("Patterns are in"), PlainLabel::Look::Muted));
    top->addWidget(m_notation);
    top->addStretch();
    top->addWidget(m_save);
    column()->addLayout(top);
    column()->addWidget(banner());
    column()->addWidget(m_table, 1);

    connect(choose, &QPushButton::clicked, this, &GradePane::chooseFolder);
    connect(m_save, &QPushButton::clicked, this, [this] {
        if (m_grades)
            askToSaveCsv(this, "grades.csv", gradesCsv(*m_grades));
    });
    connect(m_notation, &QComboBox::activated, this, &GradePane::invalidate);
    m_poll.setInterval(200);
    connect(&m_poll, &QTimer::timeout, this, &GradePane::showProgress);
}

void GradePane::setSubject(const Subject& subject)
{
    const Notation before = readingOptions().notation;
    CheckPane::setSubject(subject);
    if (m_folder.isEmpty() && readingOptions().notation != before)
        m_notation->setValue(readingOptions().notation);
}

void GradePane::grade(const QString& folder)
{
    m_folder = folder;
    invalidate();
}

void GradePane::chooseFolder()
{
    constexpr auto kKey = "folders/answers";
    const QString folder =
        QFileDialog::getExistingDirectory(this, tr("Grade a folder"), QSettings().value(kKey).toString());
    if (folder.isEmpty())
        return;
    QSettings().setValue(kKey, folder);
    grade(folder);
}

void GradePane::compute()
{
    m_grades.reset();
    m_table->setTable(nullptr);
    m_save->setEnabled(false);
    if (m_folder.isEmpty()) {
        banner()->present(
            Banner::Tone::Info,
            tr("Choose a folder with one answer a file: JFLAP or Grail automata, documents or "
               "patterns. Each is compared with the pattern or automaton at the top of the window."));
        return;
    }
    ParseOptions options = readingOptions();
    options.notation = m_notation->value();
    job().start([reference = subject().language, folder = toPath(m_folder), options](
                    const Control& control) { return gradeFolder(*reference, folder, options, control); },
                [this](std::vector<Grade> grades) {
                    m_grades = std::make_shared<const std::vector<Grade>>(std::move(grades));
                    present();
                });
    m_poll.start();
    showProgress();
}

void GradePane::showProgress()
{
    const auto progress = job().progress();
    if (!progress) {
        m_poll.stop();
        return;
    }
    const std::uint64_t files = progress->expected;
    banner()->present(Banner::Tone::Info,
                      files == 0 ? tr("Reading the folder…")
                                 : tr("Graded %1 of %2…").arg(progress->done()).arg(files),
                      {{tr("Stop"), [this] { grade({}); }}});
}

void GradePane::present()
{
    const auto correct = std::ranges::count(*m_grades, Grade::Mark::Correct, &Grade::mark);
    banner()->present(
        Banner::Tone::Info,
        tr("%1 of %2 correct in “%3”")
            .arg(QString::number(correct), QString::number(m_grades->size()), QDir(m_folder).dirName()),
        {{tr("Grade again"), [this] { invalidate(); }}});
    m_table->setTable(gradeTable(*m_grades));
    m_save->setEnabled(true);
}

} // namespace automata
