#include "core/support/utf8.h"
#include "core/syntax/parse.h"
#include "core/syntax/size_limits.h"
#include "tests/fuzz/targets.h"

namespace automata::fuzzing {
namespace {

void checkTree(const Tree& tree, std::size_t textSize)
{
    const SymbolSet all = SymbolSet::all(tree.unit);
    for (const NodeId id : tree.nodes.ids()) {
        const Node& node = tree.nodes[id];
        require(node.span.begin <= node.span.end && node.span.end <= textSize, "a span lies in the text");
        require(node.min <= node.max, "a repeat's bounds ascend");
        require((node.symbols - all).empty(), "symbols belong to the unit");
        for (const NodeId child : node.children) {
            require(child < id, "children come before their parents");
            const Span inner = tree.nodes[child].span;
            require(node.span.begin <= inner.begin && inner.end <= node.span.end, "spans nest");
        }
    }
    require(kTotalSizeLimit.allows(expandedSize(tree)), "a tree is within the limits");
}

} // namespace

void fuzzPatterns(std::uint8_t choice, std::string_view text)
{
    const auto bit = [choice](int index) { return ((choice >> index) & 1) != 0; };
    const ParseOptions options{.notation = static_cast<Notation>(choice % 4),
                               .unit = bit(2) ? Unit::Byte : Unit::Character,
                               .ignoreCase = bit(3),
                               .multiline = bit(4),
                               .dotAll = bit(4),
                               .extended = bit(5),
                               .anchored = bit(6),
                               .pcre = bit(7)};
    (void)looksLikeUnion(text);
    try {
        checkTree(parse(text, options), text.size());
    } catch (const SyntaxError& error) {
        require(error.where.begin <= error.where.end && error.where.end <= text.size(),
                "an error points into the text");
        require(isValidUtf8(error.what()), "a message is UTF-8");
    }
}

} // namespace automata::fuzzing
