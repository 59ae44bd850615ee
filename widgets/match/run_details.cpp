#include "widgets/match/run_details.h"

#include "core/present/match/result_text.h"
#include "core/present/match/run_tables.h"
#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/focus_ring.h"
#include "widgets/common/table_view.h"
#include "widgets/graph/mapping_view.h"

#include <QPushButton>
#include <QScrollArea>
#include <QTabBar>
#include <QVBoxLayout>

namespace automata {
namespace {

QLabel* detailLabel(const char* name, PlainLabel::Look look = PlainLabel::Look::Normal)
{
    auto* label = new PlainLabel({}, look);
    label->setObjectName(name);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QWidget* scrolledColumn(const QString& name, std::initializer_list<QWidget*> parts)
{
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins(8, 6, 8, 4);
    layout->setSpacing(4);
    for (QWidget* part : parts)
        layout->addWidget(part);
    layout->addStretch();
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setBackgroundRole(QPalette::Base);
    area->setWidgetResizable(true);
    area->setWidget(column);
    area->setAccessibleName(name);
    showFocusRing(area);
    return area;
}

QString paragraphsOf(const std::vector<std::string>& sentences, const QString& separator)
{
    QStringList parts;
    for (const std::string& sentence : sentences)
        parts << toQt(sentence);
    return parts.join(separator);
}

} // namespace

RunDetails::RunDetails(QWidget* parent)
    : QTabWidget(parent), m_plan(detailLabel("planText")),
      m_heading(detailLabel("storyHeading", PlainLabel::Look::Heading)), m_story(detailLabel("storyText")),
      m_link(new QPushButton), m_mapping(new MappingView), m_patterns(new TableView),
      m_countPatterns(new QPushButton(tr("Count each pattern"))), m_files(new TableView)
{
    setAccessibleName(tr("Details of the run"));
    m_link->setObjectName("mappingLink");
    m_link->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_link->setToolTip(tr("Go to this mapping’s row in the table of the SFA"));
    m_patterns->setObjectName("patternCounts");
    m_patterns->setAccessibleName(tr("Matches of each pattern"));
    m_files->setObjectName("fileResults");
    m_files->setAccessibleName(tr("Result of each file"));
    m_countPatterns->setToolTip(tr("Run again and take a second look at every match, which is slower"));
    auto* patterns = new QWidget;
    auto* layout = new QVBoxLayout(patterns);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_countPatterns, 0, Qt::AlignCenter);
    layout->addWidget(m_patterns, 1);
    const auto add = [this](QWidget* page, const QString& title, const QString& meaning) {
        setTabToolTip(addTab(page, title), meaning);
    };
    add(scrolledColumn(tr("The plan"), {m_plan}), tr("Plan"), tr("Which method ran, and why"));
    add(scrolledColumn(tr("The chosen chunk or join"), {m_heading, m_link, m_story, m_mapping}), tr("Chunk"),
        tr("Where the chosen part of the text leads from each state"));
    add(patterns, tr("Patterns"), tr("How often each pattern matches"));
    add(m_files, tr("Files"), tr("The result of each file; choose one to see its run"));
    tabBar()->setAccessibleName(accessibleName());
    showStory({});
    showCounts({}, 0);
    connect(m_link, &QPushButton::clicked, this,
            [this] { emit mappingChosen(Picture::NamedMapping(m_linked.value())); });
    connect(m_countPatterns, &QPushButton::clicked, this, &RunDetails::patternCountsRequested);
    connect(m_files, &TableView::cellChosen, this, [this](std::size_t row) { emit fileChosen(row); });
}

void RunDetails::showPlan(const FileRunPtr& run)
{
    if (!run || !run->matcher) {
        m_plan->clear();
        return;
    }
    const QString engine = toQt(run->matcher->engine());
    const QString memory = toQt(sizeText(run->matcher->bytes()));
    QStringList parts;
    if (run->passedOver)
        parts
            << tr("The engine %1 is too large to build while you type.").arg(toQt(nameOf(*run->passedOver)));
    parts << (run->options.engine == Engine::Auto ? tr("The planner chose %1, whose automata take %2.")
                                                  : tr("The engine is %1, whose automata take %2."))
                 .arg(engine, memory);
    parts << paragraphsOf(run->matcher->reasons(), "\n\n");
    if (run->result && run->result->redoneBy)
        parts << toQt(redoneText());
    m_plan->setText(parts.join("\n\n"));
}

void RunDetails::showStory(const NodeStory& story, bool linksMapping)
{
    m_linked = story.mapping;
    m_link->setText(tr("Show f%1 in Explore").arg(m_linked ? m_linked->number : 0));
    m_link->setVisible(m_linked && linksMapping);
    m_heading->setText(toQt(story.heading));
    m_heading->setVisible(!story.heading.empty());
    m_story->setText(story.heading.empty() ? tr("Click a chunk or a join to see what it does.")
                                           : paragraphsOf(story.lines, "\n"));
    m_mapping->setPicture(story.picture);
    m_mapping->setVisible(!story.picture.states.empty());
}

void RunDetails::showCounts(const std::vector<FileRunPtr>& runs, std::size_t shown)
{
    const auto language = shown < runs.size() ? runs[shown]->language : nullptr;
    const bool severalPatterns = language && language->patterns.size() > 1;
    const auto counts = severalPatterns ? patternCountsTable(runs) : nullptr;
    m_patterns->setTable(counts);
    m_patterns->setVisible(counts != nullptr);
    m_countPatterns->setVisible(!counts);
    m_files->setTable(fileResultsTable(runs));
    m_files->selectRow(shown < runs.size() ? std::optional(shown) : std::nullopt);
    if (language || runs.empty())
        setTabVisible(static_cast<int>(Tab::Patterns), severalPatterns);
    setTabVisible(static_cast<int>(Tab::Files), runs.size() > 1);
}

} // namespace automata
