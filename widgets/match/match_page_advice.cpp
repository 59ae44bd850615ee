// What the Match page says about a result, and what it offers to do about it.
#include "widgets/common/banner.h"
#include "widgets/match/input_pane.h"
#include "widgets/match/match_controls.h"
#include "widgets/match/match_page.h"

#include <algorithm>

namespace automata {

void MatchPage::advise(const FileRunPtr& run)
{
    const auto failed =
        std::ranges::find_if(runs(), [](const FileRunPtr& each) { return !each->error.empty(); });
    const FileRunPtr broken = run && !run->error.empty()                ? run
                              : failed != runs().end() && !m_chosenFile ? *failed
                                                                        : nullptr;
    if (m_stale && inputCount() > 0 && m_subject.language) {
        m_banner->present(Banner::Tone::Warning,
                          tr("The pattern has an error. This is the result of the last good one."));
    } else if (!m_runner->failure().isEmpty()) {
        m_banner->present(Banner::Tone::Error, m_runner->failure());
    } else if (broken && broken->halt && broken->options.engine != Engine::Auto) {
        std::vector<Banner::Offer> offers{
            {tr("Use auto"), [this] { m_controls->chooseEngine(Engine::Auto); }}};
        if (broken->options.engine == Engine::Sfa)
            offers.push_back({tr("Build only the mappings that the text needs"),
                              [this] { m_controls->chooseEngine(Engine::LazySfa); }});
        m_banner->present(Banner::Tone::Warning,
                          tr("The engine %1 does not fit. %2 The engine auto needs no such budget.")
                              .arg(toQt(nameOf(broken->options.engine)), toQt(broken->error)),
                          std::move(offers));
    } else if (broken) {
        m_banner->present(Banner::Tone::Error, toQt(broken->error),
                          {{tr("Try again"), [this] { reopen(); }}});
    } else if (run && run->encodingHint) {
        m_banner->present(Banner::Tone::Warning, toQt(*run->encodingHint),
                          {{tr("Read as windows-1252"), [this] { m_input->setEncoding("windows-1252"); }},
                           {tr("Other encoding…"), [this] { m_input->offerEncodings(); }}});
    } else if (run && run->anchorHint) {
        m_banner->present(Banner::Tone::Info, toQt(*run->anchorHint),
                          {{tr("Match each line"), [this] { chooseMode(Mode::Lines); }}});
    } else if (!run || !run->result || !adviseOnRejection(*run)) {
        m_banner->present(Banner::Tone::Info, m_notice);
    }
}

bool MatchPage::adviseOnRejection(const FileRun& run)
{
    if (run.options.mode != Mode::Whole || run.result->count > 0)
        return false;
    std::vector<Banner::Offer> offers;
    if (run.result->onlyLineBreakToBlame)
        offers.push_back({tr("Ignore it"), [this] { m_controls->setTrim(true); }});
    offers.push_back({tr("Search for matches instead"), [this] { searchInstead(); }});
    m_banner->present(Banner::Tone::Info,
                      run.rejection.empty()
                          ? tr("No record is, as a whole, a word of the language.")
                          : tr("The whole text is not a word of the language. %1").arg(toQt(run.rejection)),
                      std::move(offers));
    return true;
}

void MatchPage::searchInstead()
{
    AnalysisOptions options = m_subject.options;
    options.search = true;
    m_controls->chooseMode(Mode::Spans);
    emit optionsRequested(options);
}

} // namespace automata
