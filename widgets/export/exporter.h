#pragma once

#include "core/export/export.h"
#include "widgets/common/job.h"

#include <QPointer>

class QProgressDialog;

namespace automata {

struct Figure;
class Table;

/// Saves graphs, tables and stages for a window, off the UI thread. It also gives every graph and table in
/// the window a context menu. A failure is shown in a box, and leaves an older file as it was.
class Exporter : public QObject {
    Q_OBJECT

public:
    explicit Exporter(QWidget* window);

    /// The graph with the focus under a widget, or else the largest on show; null if there is none.
    [[nodiscard]] static std::shared_ptr<const Figure> figureIn(const QWidget& page);
    [[nodiscard]] static std::shared_ptr<const Table> tableIn(const QWidget& page);

    // These ask for a file and a format, and keep their own copies meanwhile. With null they say that there
    // is nothing to export.
    void askToSave(std::shared_ptr<const Figure> figure);
    void askToSave(std::shared_ptr<const Table> table);
    /// As JFLAP, Grail, a regex or a program.
    void askToSave(const Analysis& analysis, Stage stage, Budget budget);
    /// Puts an image on the clipboard.
    void copy(const std::shared_ptr<const Figure>& figure);

    void save(const std::shared_ptr<const Figure>& figure, Format format, const QString& path);
    void save(const std::shared_ptr<const Table>& table, Format format, const QString& path);
    void save(const Analysis& analysis, const ExportRequest& request, Budget budget, const QString& path);

signals:
    void saved(const QString& path);
    void failed(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Writes the file's bytes, and returns remarks for the user.
    using Writer = std::function<std::vector<std::string>(const Outlet&, const Control&)>;

    void write(const QString& path, Writer writer);
    void tell(const QString& title, const QString& message);

    QWidget* m_window;
    Job m_job{this};
    QPointer<QProgressDialog> m_progress;
};

} // namespace automata
