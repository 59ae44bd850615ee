#include "core/explosion/study.h"

#include <algorithm>
#include <unordered_map>

namespace automata {
namespace {

RuleSize sizeOfRule(const Source& source, std::size_t rule, std::size_t n, const Control& control)
{
    try {
        FormMeter meter(std::make_shared<const Language>(languageOfRule(source, rule, n)));
        return {{}, meter.measure(Form::Nfa, control), meter.measure(Form::Dfa, control)};
    } catch (const Error& error) {
        return {error.what()};
    }
}

} // namespace

Study::Study(std::shared_ptr<const Source> source, std::size_t n, Budget budget)
    : m_source(std::move(source)), m_n(n), m_budget(budget)
{
    for (const GrowthAxis axis : {GrowthAxis::Count, GrowthAxis::Rules})
        m_findings.growth[axis].axis = axis;
}

void Study::inherit(const Study& earlier)
{
    if (earlier.m_n != m_n || earlier.m_budget != m_budget ||
        earlier.m_source->alphabet != m_source->alphabet)
        return;
    const Findings before = earlier.findings();
    std::unordered_map<std::string_view, std::size_t> placeOf;
    for (const auto& entry : before.rules)
        placeOf[earlier.m_source->rules[entry.first].text] = entry.first;
    record([&](Findings& findings) {
        for (std::size_t i = 0; i < m_source->rules.size(); ++i) {
            const Rule& rule = m_source->rules[i];
            const auto found = placeOf.find(rule.text);
            if (found == placeOf.end())
                continue;
            const Rule& same = earlier.m_source->rules[found->second];
            if (same.options == rule.options && same.drawing == rule.drawing && same.line == rule.line)
                findings.rules[i] = before.rules.at(found->second);
        }
    });
}

void Study::run(Part part, int threads, std::stop_token stop)
{
    const std::lock_guard running(m_running.at(raw(part)));
    const Control control{m_budget, threads, std::move(stop)};
    switch (part) {
    case Part::Rules: measureRules(control); break;
    case Part::Table: measureTable(control); break;
    case Part::GrowthByCount: grow(GrowthAxis::Count, control); break;
    case Part::GrowthByRules: grow(GrowthAxis::Rules, control); break;
    case Part::Blame:
        if (!findings().blame) {
            const auto blame = std::make_shared<const Blame>(findBlame(*m_source, m_n, control));
            record([&](Findings& findings) { findings.blame = blame; });
        }
        break;
    }
}

Findings Study::findings() const
{
    const std::lock_guard lock(m_mutex);
    return m_findings;
}

void Study::measureRules(const Control& control)
{
    const Findings known = findings();
    for (std::size_t i = 0; i < m_source->rules.size(); ++i) {
        control.check();
        if (known.rules.contains(i))
            continue;
        const auto size = std::make_shared<const RuleSize>(sizeOfRule(*m_source, i, m_n, control));
        record([&](Findings& findings) { findings.rules[i] = size; });
    }
}

void Study::measureTable(const Control& control)
{
    const FormSizes known = findings().table;
    const UsableRules usable = usableRules(*m_source, m_n, control);
    if (usable.ruleOf.empty())
        return;
    FormMeter meter(usable.language);
    // The two that can take longest come last.
    std::vector<Form> forms = allOf<Form>();
    std::stable_partition(forms.begin(), forms.end(),
                          [](Form form) { return form != Form::Sfa && form != Form::Cdfa; });
    for (const Form form : forms) {
        if (known.contains(form))
            continue;
        const StageSize size = meter.measure(form, control);
        record([&](Findings& findings) { findings.table[form] = size; });
    }
}

void Study::grow(GrowthAxis axis, const Control& control)
{
    measureGrowth(*m_source, m_n, findings().growth.at(axis), control,
                  [&](std::size_t place, Form form, const StageSize& size) {
                      record([&](Findings& findings) { findings.growth[axis].points[place][form] = size; });
                  });
}

void Study::record(const std::function<void(Findings&)>& change)
{
    const std::lock_guard lock(m_mutex);
    change(m_findings);
    ++m_version;
}

} // namespace automata
