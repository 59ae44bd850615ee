#include "widgets/export/exporter.h"

#include "core/export/figures.h"
#include "core/export/table_csv.h"
#include "core/export/tex.h"
#include "core/support/output_file.h"
#include "widgets/common/message_box.h"
#include "widgets/common/save_file.h"
#include "widgets/common/strings.h"
#include "widgets/common/table_view.h"
#include "widgets/export/format_dialog.h"
#include "widgets/graph/graph_view.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>
#include <QProgressDialog>

namespace automata {
namespace {

/// Of the visible views that hold something, the one with the focus, or else the largest.
template <class View, class Content>
std::shared_ptr<const Content> mainContent(const QWidget& page,
                                           const std::shared_ptr<const Content>& (View::*content)() const)
{
    const View* best = nullptr;
    const auto rank = [](const View* view) {
        return std::pair(view->isAncestorOf(QApplication::focusWidget()), view->width() * view->height());
    };
    for (const View* view : page.findChildren<View*>())
        if (view->isVisibleTo(&page) && (view->*content)() && (best == nullptr || rank(view) > rank(best)))
            best = view;
    return best != nullptr ? (best->*content)() : nullptr;
}

QImage imageOf(const Figure& figure)
{
    constexpr double kMargin = 10;
    constexpr double kMostPixels = 4000;
    const QRectF bounds = rectOf(figure.layout.bounds).adjusted(-kMargin, -kMargin, kMargin, kMargin);
    const double scale = std::min(2.5, kMostPixels / std::max(bounds.width(), bounds.height()));
    QImage image((bounds.size() * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    painter.translate(-bounds.topLeft());
    paintFigure(painter, figure, {}, lightTheme());
    return image;
}

} // namespace

Exporter::Exporter(QWidget* window) : QObject(window), m_window(window)
{
    QCoreApplication::instance()->installEventFilter(this);
    connect(&m_job, &Job::failed, this, &Exporter::failed);
    connect(this, &Exporter::failed, this,
            [this](const QString& message) { tell(tr("Not exported"), message); });
    connect(&m_job, &Job::busyChanged, this, [this](bool busy) {
        if (!busy && m_progress) {
            m_progress->reset();
            m_progress->deleteLater();
        }
    });
}

std::shared_ptr<const Figure> Exporter::figureIn(const QWidget& page)
{
    return mainContent(page, &GraphView::figure);
}

std::shared_ptr<const Table> Exporter::tableIn(const QWidget& page)
{
    return mainContent(page, &TableView::table);
}

void Exporter::askToSave(std::shared_ptr<const Figure> figure)
{
    if (!figure)
        emit failed(tr("This page shows no graph."));
    else if (const auto target = askForTarget(
                 m_window, "automaton", {Format::Svg, Format::Pdf, Format::Png, Format::Tikz, Format::Dot}))
        save(figure, target->format, target->path);
}

void Exporter::askToSave(std::shared_ptr<const Table> table)
{
    if (!table)
        emit failed(tr("This page shows no table."));
    else if (const auto target = askForTarget(m_window, "table", {Format::Csv, Format::Latex}))
        save(table, target->format, target->path);
}

void Exporter::askToSave(const Analysis& analysis, Stage stage, Budget budget)
{
    // The dialog runs the event loop, during which the caller's analysis may be replaced.
    const Analysis kept = analysis; // NOLINT(performance-unnecessary-copy-initialization)
    if (!kept.language)
        emit failed(tr("There is no automaton yet."));
    else if (const auto target =
                 askForTarget(m_window, "automaton",
                              {Format::Jff, Format::Grail, Format::Regex, Format::Cpp, Format::CppBranches}))
        save(kept, {target->format, stage}, budget, target->path);
}

void Exporter::copy(const std::shared_ptr<const Figure>& figure)
{
    if (figure)
        QApplication::clipboard()->setImage(imageOf(*figure));
    else
        emit failed(tr("This page shows no graph."));
}

void Exporter::save(const std::shared_ptr<const Figure>& figure, Format format, const QString& path)
{
    write(path, [figure, format](const Outlet& outlet, const Control& control) {
        outlet(figureFile(figure->diagram, figure->layout, format, control));
        return std::vector<std::string>();
    });
}

void Exporter::save(const std::shared_ptr<const Table>& table, Format format, const QString& path)
{
    write(path, [table, format](const Outlet& outlet, const Control& control) {
        BufferedOutlet out(outlet, control);
        if (format == Format::Latex)
            writeLatexTable(*table, out);
        else
            writeCsvTable(*table, "", out);
        out.flush();
        return std::vector<std::string>();
    });
}

void Exporter::save(const Analysis& analysis, const ExportRequest& request, Budget budget,
                    const QString& path)
{
    write(path, [analysis, request, budget](const Outlet& outlet, const Control& control) {
        return exportStage(analysis, request, outlet, control.within(budget)).notices;
    });
}

void Exporter::write(const QString& path, Writer writer)
{
    m_job.start(
        [file = toPath(path), writer = std::move(writer)](const Control& control) {
            OutputFile output(file);
            auto notices = writer([&](std::string_view bytes) { output.write(bytes); }, control);
            output.commit();
            return notices;
        },
        [this, path](const std::vector<std::string>& notices) {
            for (const std::string& notice : notices)
                tell(tr("Exported"), toQt(notice));
            emit saved(path);
        });
    delete m_progress;
    m_progress = new QProgressDialog(tr("Exporting…"), tr("Cancel"), 0, 0, m_window);
    m_progress->setWindowModality(Qt::WindowModal);
    m_progress->setMinimumDuration(500);
    connect(m_progress, &QProgressDialog::canceled, &m_job, &Job::cancel);
}

void Exporter::tell(const QString& title, const QString& message)
{
    plainMessageBox(QMessageBox::Information, title, message, QMessageBox::Ok, m_window)->open();
}

bool Exporter::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::ContextMenu || !m_window->isAncestorOf(qobject_cast<QWidget*>(watched)))
        return false;
    const auto* graph = qobject_cast<GraphView*>(watched);
    const auto* grid = qobject_cast<TableView*>(watched);
    const auto figure = graph != nullptr ? graph->figure() : nullptr;
    const auto table = grid != nullptr ? grid->table() : nullptr;
    if (!figure && !table)
        return false;
    auto* menu = new QMenu(m_window);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    // Queued, so that the menu has gone before a dialog opens.
    const auto add = [&](const QString& title, auto act) {
        connect(menu->addAction(title), &QAction::triggered, this, std::move(act), Qt::QueuedConnection);
    };
    if (figure) {
        add(tr("&Copy Picture"), [this, figure] { copy(figure); });
        add(tr("&Export Picture…"), [this, figure] { askToSave(figure); });
    } else {
        add(tr("&Export Table…"), [this, table] { askToSave(table); });
    }
    menu->popup(static_cast<QContextMenuEvent*>(event)->globalPos());
    event->accept();
    return true;
}

} // namespace automata
