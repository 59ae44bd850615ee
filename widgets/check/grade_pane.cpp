#include "widgets/check/grade_pane.h"

#include "core/support/wording.h"
#include "widgets/check/operand_bar.h"
#include "widgets/common/banner.h"
#include "widgets/common/save_file.h"
#include "widgets/common/table_view.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

#include <algorithm>

namespace automata {
namespace {

QString gradeCell(const Grade& grade, std::size_t column)
{
    const std::array marks{GradePane::tr("✓ correct"), GradePane::tr("✕ wrong"), GradePane::tr("? undecided"),
                           GradePane::tr("⚠ unreadable")};
    switch (column) {
    case 0: return marks.at(static_cast<std::size_t>(grade.mark));
    case 1:
        if (grade.mark != Grade::Mark::Wrong)
            return {};
        return (grade.acceptsWitness ? GradePane::tr("accepts %1") : GradePane::tr("rejects %1"))
            .arg(toQt(grade.witness));
    default: return toQt(printable(grade.remark, 400));
    }
}

std::shared_ptr<const Table> gradeTable(const std::shared_ptr<const std::vector<Grade>>& grades)
{
    const QStringList titles{GradePane::tr("Verdict"), GradePane::tr("Shortest mistake"),
                             GradePane::tr("Remark")};
    return stateTable(grades->size(), [grades](StateId row) { return printable((*grades)[raw(row)].file); },
                      {{static_cast<std::size_t>(titles.size()),
                        [titles](std::size_t at) { return titles[static_cast<int>(at)].toStdString(); },
                        [grades](StateId row, std::size_t at) {
                            return gradeCell((*grades)[raw(row)], at).toStdString();
                        }}});
}

} // namespace

GradePane::GradePane(QWidget* parent)
    : CheckPane(parent), m_notation(notationBox(tr("Notation of the answers that are patterns"))),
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

    connect(choose, &QPushButton::clicked, this, [this] {
        const QString folder = QFileDialog::getExistingDirectory(this, tr("Grade a folder"), m_folder);
        if (!folder.isEmpty())
            grade(folder);
    });
    connect(m_save, &QPushButton::clicked, this, [this] {
        if (const QString path = askWhereToSave(this, "grades.csv", tr("CSV (*.csv)")); !path.isEmpty())
            saveCsv(path);
    });
    connect(m_notation, &QComboBox::activated, this, &GradePane::invalidate);
    m_poll.setInterval(200);
    connect(&m_poll, &QTimer::timeout, this, &GradePane::showProgress);
}

void GradePane::setSubject(const Subject& subject)
{
    const Notation before = typedOptions().notation;
    CheckPane::setSubject(subject);
    if (m_folder.isEmpty() && typedOptions().notation != before)
        m_notation->setValue(typedOptions().notation);
}

void GradePane::grade(const QString& folder)
{
    m_folder = folder;
    invalidate();
}

bool GradePane::saveCsv(const QString& path)
{
    return m_grades && saveFile(this, path, gradesCsv(*m_grades));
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
    ParseOptions options = typedOptions();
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
    m_table->setTable(gradeTable(m_grades));
    m_save->setEnabled(true);
}

} // namespace automata
