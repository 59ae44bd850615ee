#include "core/cdfa/runner.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/cdfa_view.h"
#include "core/view/labels.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

class CdfaStatesTable final : public Table {
public:
    CdfaStatesTable(CdfaScene scene, std::optional<CdfaId> only) : m_scene(std::move(scene))
    {
        for (const CdfaId id : m_scene.set->cdfas.ids())
            m_firstRows.push_back(m_firstRows.back() +
                                  (only.value_or(id) == id ? m_scene.set->cdfas[id].size() : 0));
    }

    std::size_t rows() const override { return m_firstRows.back(); }
    std::size_t columns() const override { return leadingColumns() + m_scene.set->alphabet->size(); }

    std::string columnTitle(std::size_t column) const override
    {
        if (column < leadingColumns())
            return column == 0 ? "c-DFA" : translated("Priority");
        return classLabel(*m_scene.set->alphabet, static_cast<ClassId>(column - leadingColumns()));
    }

    std::string rowTitle(std::size_t row) const override
    {
        const Move at = placeAt(row);
        return markedName(m_scene.nameOf(at), m_scene.set->start[raw(at.cdfa)] == at.state,
                          countAccepted(m_scene.set->cdfas[at.cdfa].accepts[at.state], After::End) > 0);
    }

    std::string cell(std::size_t row, std::size_t column) const override
    {
        constexpr std::size_t kMostGlobal = 4;
        const Move at = placeAt(row);
        if (column < leadingColumns())
            return std::to_string(column == 0 ? raw(at.cdfa) + 1 : raw(at.state));
        std::vector<Move> moves;
        m_scene.set->movesOf(at, static_cast<ClassId>(column - leadingColumns()), moves);
        const auto local = std::ranges::find(moves, at.cdfa, &Move::cdfa);
        std::string text = m_scene.nameOf(local == moves.end() ? Move{at.cdfa, kResting} : *local);
        std::erase_if(moves, [&](Move move) { return move.cdfa == at.cdfa; });
        for (std::size_t i = 0; i < std::min(moves.size(), kMostGlobal); ++i)
            text += " ↗" + m_scene.nameOf(moves[i]);
        return moves.size() > kMostGlobal ? text + " …" : text;
    }

    std::optional<std::size_t> group(std::size_t row, std::size_t column) const override
    {
        return column == 0 ? std::optional<std::size_t>(raw(placeAt(row).cdfa)) : std::nullopt;
    }

    std::optional<StateId> stateAt(std::size_t row) const override
    {
        const Move at = placeAt(row);
        const Cdfa& cdfa = m_scene.set->cdfas[at.cdfa];
        // Neither a tuple nor one of several copies of the initial state is the row of an NFA state.
        const bool isCopy = at.state == kResting && m_scene.set->cdfas.size() > 1;
        if (cdfa.parts.size() > 1 || isCopy || cdfa.members[at.state].empty())
            return std::nullopt;
        return cdfa.members[at.state].front();
    }

    std::optional<std::size_t> rowOf(StateId state) const override
    {
        const CdfaId home = m_scene.homeOf(state).value_or(CdfaId{});
        const std::size_t row = m_firstRows[raw(home)] + raw(m_scene.partition->placeOf[state].state);
        return row < rows() && stateAt(row) == state ? std::optional(row) : std::nullopt;
    }

private:
    /// The states of a product have no one priority.
    [[nodiscard]] std::size_t leadingColumns() const { return m_scene.isMinimal() ? 2 : 1; }

    [[nodiscard]] Move placeAt(std::size_t row) const
    {
        const auto first = std::ranges::upper_bound(m_firstRows, row) - 1;
        return {static_cast<CdfaId>(first - m_firstRows.begin()), static_cast<StateId>(row - *first)};
    }

    CdfaScene m_scene;
    std::vector<std::size_t> m_firstRows{0};
};

/// A small table whose rows are no states. Each row begins with its title.
class CdfaTextTable final : public Table {
public:
    using Row = std::vector<std::string>;

    CdfaTextTable(Row titles, std::vector<Row> rows, std::optional<std::size_t> tinted = {})
        : m_titles(std::move(titles)), m_rows(std::move(rows)), m_tinted(tinted)
    {
    }

    std::size_t rows() const override { return m_rows.size(); }
    std::size_t columns() const override { return m_titles.size(); }
    std::string columnTitle(std::size_t column) const override { return m_titles[column]; }
    std::string rowTitle(std::size_t row) const override { return m_rows[row].front(); }
    std::string cell(std::size_t row, std::size_t column) const override { return m_rows[row][column + 1]; }
    std::optional<std::size_t> group(std::size_t row, std::size_t column) const override
    {
        return column == m_tinted ? std::optional(row) : std::nullopt;
    }
    std::optional<StateId> stateAt(std::size_t) const override { return std::nullopt; }
    std::optional<std::size_t> rowOf(StateId) const override { return std::nullopt; }

private:
    Row m_titles;
    std::vector<Row> m_rows;
    std::optional<std::size_t> m_tinted;
};

/// For each c-DFA, the targets that a symbol sends to it: "3, 7 from c-DFA 2".
IdVector<CdfaId, std::string> targetsSent(const CdfaScene& scene, const std::vector<StateId>& config,
                                          ClassId symbol)
{
    IdVector<CdfaId, std::string> sent(config.size());
    std::vector<Move> moves;
    for (const CdfaId from : scene.set->cdfas.ids()) {
        scene.set->movesOf({from, config[raw(from)]}, symbol, moves);
        for (const Move move : moves)
            sent[move.cdfa] +=
                (sent[move.cdfa].empty() ? "" : ", ") +
                (move.cdfa == from ? scene.nameOf(move)
                                   : phrase("{} from {}", scene.nameOf(move), cdfaTitle(from)));
    }
    return sent;
}

} // namespace

std::shared_ptr<const Table> cdfaTable(const CdfaScene& scene, std::optional<CdfaId> only)
{
    return std::make_shared<CdfaStatesTable>(scene, only);
}

std::shared_ptr<const Table> mergeTable(const CdfaScene& scene, std::u32string_view word,
                                        const Control& control)
{
    const CdfaSet& set = *scene.set;
    CdfaRunner runner(set);
    std::vector<StateId> now = set.start;
    std::vector<StateId> before = now;
    std::optional<ClassId> symbol;
    for (const Symbol each : word) {
        control.check();
        symbol = set.alphabet->classOf(each);
        if (!symbol)
            break;
        now.swap(before);
        runner.step(before.data(), *symbol, now.data());
    }
    const auto sent =
        symbol ? targetsSent(scene, before, *symbol) : IdVector<CdfaId, std::string>(now.size());
    std::vector<CdfaTextTable::Row> rows;
    for (const CdfaId id : set.cdfas.ids())
        rows.push_back({cdfaTitle(id), symbol ? scene.nameOf({id, before[raw(id)]}) : "", sent[id],
                        symbol || word.empty() ? scene.nameOf({id, now[raw(id)]}) : "–"});
    const std::string receives =
        symbol ? phrase("Receives on {}", symbolLabel(word.back(), set.alphabet->unit()))
               : translated("Receives");
    return std::make_shared<CdfaTextTable>(
        CdfaTextTable::Row{translated("Was in"), receives, translated("Is in")}, std::move(rows), 2);
}

std::shared_ptr<const Table> tradeOffTable(const std::vector<TradeOff>& positions)
{
    std::vector<CdfaTextTable::Row> rows;
    for (const auto& [cost, halt] : positions) {
        const std::string title = counted(cost.constituents, "c-DFA");
        const std::string lookUps = std::to_string(cost.constituents);
        if (halt)
            rows.push_back({title, translated("over budget"), "", lookUps, ""});
        else
            rows.push_back(
                {title, withCommas(cost.states), sizeText(cost.bytes), lookUps, withCommas(cost.mostMerges)});
    }
    return std::make_shared<CdfaTextTable>(CdfaTextTable::Row{translated("States"), translated("Memory"),
                                                              translated("Look-ups"), translated("Merges")},
                                           std::move(rows));
}

std::string costLine(const CdfaCost& cost)
{
    const std::string lookUps = counted(cost.constituents, "look-up");
    return fmt::format("{} · {} · {} · {}", counted(cost.constituents, "c-DFA"),
                       counted(cost.states, "state"), sizeText(cost.bytes),
                       cost.mostMerges == 0
                           ? phrase("{} a symbol", lookUps)
                           : phrase("{} and up to {} a symbol", lookUps, counted(cost.mostMerges, "merge")));
}

} // namespace automata
