#include "widgets/pattern/source_notes.h"

#include "core/formats/reading.h"
#include "core/support/wording.h"
#include "widgets/common/controls.h"
#include "widgets/common/table_view.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QScreen>
#include <QTableView>
#include <QVBoxLayout>

#include <utility>

namespace automata {
namespace {

QString noticesOf(const Language& language, std::size_t most)
{
    QStringList sentences;
    for (const std::string& notice :
         std::span(language.notices).first(std::min(language.notices.size(), most)))
        sentences << toQt(printable(notice, 400));
    return sentences.join(' ');
}

} // namespace

void SourceNotes::setSubject(const Subject& subject)
{
    constexpr std::size_t kMostInBanner = 2;
    const Language& language = *subject.language;
    QString message = noticesOf(language, kMostInBanner);
    if (!language.skipped.empty()) {
        const auto loaded = static_cast<int>(language.patterns.size());
        const QString counts = loaded == 1 ? tr("%1 pattern loaded, %2 skipped.")
                                           : tr("%1 patterns loaded, %2 skipped.", nullptr, loaded);
        message = (counts.arg(toQt(withCommas(language.patterns.size())),
                              toQt(withCommas(language.skipped.size()))) +
                   ' ' + message)
                      .trimmed();
    }
    if (std::exchange(m_said, message) == message && text().isEmpty())
        return;

    std::vector<Offer> offers;
    if (subject.source->otherReading && subject.source->rules.size() == 1)
        offers.push_back({tr("Use the other reading"), [this, source = subject.source] {
                              emit sourceRequested(withOtherReading(*source));
                          }});
    if (!language.skipped.empty() || language.notices.size() > kMostInBanner)
        offers.push_back({tr("Details…"), [this, shown = subject.language] { showDetails(shown); }});
    offers.push_back({tr("Dismiss"), [this] { clear(); }});
    present(Tone::Warning, message, std::move(offers));
}

void SourceNotes::showDetails(const std::shared_ptr<const Language>& language)
{
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("How the patterns were read"));
    auto* layout = new QVBoxLayout(dialog);
    auto* notices = new PlainLabel(noticesOf(*language, 12));
    notices->setWordWrap(true);
    layout->addWidget(notices);
    notices->setVisible(!language->notices.empty());
    if (!language->skipped.empty()) {
        const auto field = [language](std::string SkippedPattern::* member) {
            return [language, member](StateId row) { return printable(language->skipped[raw(row)].*member); };
        };
        auto* table = new TableView;
        table->setAccessibleName(tr("Skipped rules"));
        table->setTable(
            stateTable(language->skipped.size(),
                       [language](StateId row) {
                           return tr("Line %1").arg(language->skipped[raw(row)].line).toStdString();
                       },
                       {oneColumn(tr("Skipped because of").toStdString(), field(&SkippedPattern::reason)),
                        oneColumn(tr("Rule").toStdString(), field(&SkippedPattern::name))}));
        table->grid()->horizontalHeader()->setStretchLastSection(true);
        layout->addWidget(table, 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    layout->addWidget(buttons);
    dialog->resize((QSize(52, 28) * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.9));
    dialog->show();
}

} // namespace automata
