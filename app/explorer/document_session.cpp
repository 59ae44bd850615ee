#include "app/explorer/document_session.h"

#include "app/explorer/main_window.h"
#include "app/explorer/remembered.h"
#include "app/explorer/workspace.h"
#include "core/document/document_file.h"
#include "core/support/wording.h"
#include "widgets/common/banner.h"
#include "widgets/common/message_box.h"
#include "widgets/common/save_file.h"
#include "widgets/common/strings.h"

#include <QPushButton>
#include <QTimer>

namespace automata {

using namespace std::chrono_literals;

DocumentSession::DocumentSession(MainWindow* window, Banner* banner)
    : QObject(window), m_window(window), m_banner(banner), m_marker(new QTimer(this)),
      m_autosaver(new QTimer(this))
{
    m_marker->setSingleShot(true);
    m_marker->setInterval(50ms);
    m_autosaver->setSingleShot(true);
    m_autosaver->setInterval(1s);
    connect(m_marker, &QTimer::timeout, this, &DocumentSession::showStanding);
    connect(m_autosaver, &QTimer::timeout, this, &DocumentSession::autosave);
    connect(&m_job, &Job::failed, this, [this](const QString& message) {
        m_banner->present(Banner::Tone::Error, tr("The work could not be recovered. %1").arg(message),
                          {{tr("Dismiss"), [this] { m_banner->clear(); }}});
    });
}

void DocumentSession::begin(const Document& document, const QString& path)
{
    m_window->setDocument(document);
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    markAsSaved();
}

void DocumentSession::open(const Document& document, const QString& path)
{
    whenSafe([this, document, path] {
        // The file was read before the question, and the answer may have saved over it.
        const bool savedOver = !path.isEmpty() && QFileInfo(path) == QFileInfo(m_path) && m_answeredWithSave;
        if (!savedOver)
            begin(document, path);
        if (!path.isEmpty())
            rememberRecent(m_path);
    });
}

void DocumentSession::openBlank()
{
    open({.source = {{Rule()}}});
}

void DocumentSession::import(const Source& source)
{
    const bool makesWay = m_opening && !isModified();
    if (makesWay) {
        const Document old = m_window->document();
        begin({.options = old.options, .stage = old.stage, .page = old.page});
    }
    m_window->workspace()->replaceSource(source);
    if (makesWay)
        markAsOpening();
}

void DocumentSession::markAsOpening()
{
    markAsSaved();
    m_opening = m_path.isEmpty();
}

void DocumentSession::markAsSaved()
{
    m_saved = m_window->document();
    m_opening = false;
    showStanding();
    autosave();
}

bool DocumentSession::save()
{
    return m_path.isEmpty() ? saveAs() : saveTo(m_path);
}

bool DocumentSession::saveAs()
{
    const QString suggestion =
        m_path.isEmpty() ? name().replace('/', '-') + toQt(kDocumentExtension) : m_path;
    const QString path = askWhereToSave(m_window, suggestion, tr("Automata Explorer documents (*.automata)"));
    return !path.isEmpty() && saveTo(path);
}

bool DocumentSession::saveTo(const QString& path)
{
    if (!saveFile(m_window, path, documentText(m_window->document())))
        return false;
    m_path = QFileInfo(path).absoluteFilePath();
    rememberRecent(m_path);
    markAsSaved();
    return true;
}

void DocumentSession::whenSafe(const std::function<void()>& then)
{
    m_answeredWithSave = false;
    if (!isModified()) {
        then();
        return;
    }
    auto* box = plainMessageBox(QMessageBox::Warning, tr("Unsaved changes"),
                                tr("Save the changes to “%1”?").arg(name()), QMessageBox::Cancel, m_window);
    QPushButton* keep = box->addButton(tr("&Save"), QMessageBox::AcceptRole);
    QPushButton* discard = box->addButton(tr("&Discard"), QMessageBox::DestructiveRole);
    box->setDefaultButton(keep);
    // Queued, so that the box is gone before a file dialog runs its own loop.
    connect(keep, &QPushButton::clicked, this, [this, then] {
        QTimer::singleShot(0, this, [this, then] {
            m_answeredWithSave = save();
            if (m_answeredWithSave)
                then();
        });
    });
    connect(discard, &QPushButton::clicked, this, [this, then] { QTimer::singleShot(0, this, then); });
    box->open();
}

void DocumentSession::finish()
{
    markAsSaved();
}

void DocumentSession::noteEdit()
{
    // Neither starts anew, so that steady typing does not put them off.
    for (QTimer* timer : {m_marker, m_autosaver})
        if (!timer->isActive())
            timer->start();
}

bool DocumentSession::isModified() const
{
    return !m_saved || !hasSameContent(*m_saved, m_window->document());
}

QString DocumentSession::name() const
{
    if (!m_path.isEmpty())
        return QFileInfo(m_path).fileName();
    const std::string title = m_window->document().title;
    return title.empty() ? tr("Untitled") : toQt(printable(title, 60));
}

void DocumentSession::showStanding()
{
    m_window->setWindowTitle(tr("%1[*] – Automata Explorer").arg(name().replace("[*]", "[*][*]")));
    m_window->setWindowModified(isModified());
}

void DocumentSession::startRecovery(const QString& folder)
{
    m_recovery = new Recovery(folder, this);
    connect(
        m_recovery, &Recovery::failed, this,
        [this](const QString& message) {
            m_banner->present(Banner::Tone::Warning,
                              tr("Unsaved work would not survive a crash. %1").arg(message),
                              {{tr("Dismiss"), [this] { m_banner->clear(); }}});
        },
        Qt::SingleShotConnection);
    offerOrphan();
}

void DocumentSession::autosave()
{
    m_autosaver->stop();
    if (m_recovery != nullptr && isModified())
        m_recovery->keep(m_window->document(), m_path);
    else if (m_recovery != nullptr)
        m_recovery->drop();
}

void DocumentSession::offerOrphan()
{
    const std::optional<Recovery::Orphan> orphan = m_recovery->claimOrphan();
    if (!orphan) {
        m_banner->clear();
        return;
    }
    const QString when = QLocale().toString(orphan->written, QLocale::ShortFormat);
    const auto discard = [this, orphan] {
        m_recovery->remove(*orphan, false);
        offerOrphan();
    };
    m_banner->present(Banner::Tone::Warning,
                      orphan->origin.isEmpty()
                          ? tr("Unsaved work from %1 was left when the program last stopped.").arg(when)
                          : tr("Unsaved changes to “%1” from %2 were left when the program last stopped.")
                                .arg(QFileInfo(orphan->origin).fileName(), when),
                      {{tr("Recover"), [this, orphan] { recover(*orphan); }},
                       {tr("Delete"), discard},
                       {tr("Later"), [this] { m_banner->clear(); }}});
}

void DocumentSession::recover(const Recovery::Orphan& orphan)
{
    m_job.start([file = toPath(orphan.file)](const Control&) { return readDocument(file); },
                [this, orphan](const Document& document) {
                    whenSafe([this, orphan, document] {
                        begin(document, orphan.origin);
                        m_saved.reset();
                        showStanding();
                        autosave();
                        m_recovery->remove(orphan, true);
                        offerOrphan();
                    });
                });
}

} // namespace automata
