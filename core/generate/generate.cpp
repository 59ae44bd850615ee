#include "core/generate/generate.h"

#include "core/generate/palette.h"
#include "core/generate/random_text.h"
#include "core/generate/word_maker.h"
#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

namespace automata {
namespace {

/// The length of the shortest word that is not empty. Throws Error if there is none.
std::uint64_t shortestWord(const WordLengths& lengths)
{
    if (const auto shortest = lengths.atLeast(1))
        return *shortest;
    throw Error(lengths.hasWord(0) ? translated("The only word of the language is the empty word.")
                                   : translated("The language is empty: it has no word at all."));
}

class TextGenerator {
public:
    TextGenerator(const Language& language, const TextRecipe& recipe, const Outlet& outlet,
                  const Control& control)
        : m_language(language), m_recipe(recipe), m_control(control), m_out(outlet, control),
          m_dice(recipe.seed), m_lineLength(recipe.lineLength.value_or(language.alphabet ? 0 : 80))
    {
    }

    GeneratedText run()
    {
        switch (m_recipe.kind) {
        case TextKind::Word: writeWord(); break;
        case TextKind::Random: writeRandom(); break;
        case TextKind::Planted: writePlanted(); break;
        }
        m_out.flush();
        return m_result;
    }

private:
    void begin(std::uint64_t bytes)
    {
        m_result.bytes = bytes;
        if (m_control.progress != nullptr)
            m_control.progress->restart(bytes);
    }

    void writeWord()
    {
        const std::uint64_t size = m_recipe.size;
        WordMaker maker(m_language, SymbolChoice::Readable, size, m_control);
        if (!maker.lengths().hasWord(size)) {
            WordMaker any(m_language, SymbolChoice::Any, size, m_control);
            if (const auto best = any.lengths().atMost(size); !best || best > maker.lengths().atMost(size))
                maker = std::move(any);
        }
        const std::uint64_t length = maker.lengths().atMost(size).value_or(0);
        if (length == 0 && (size > 0 || !maker.lengths().hasWord(0)))
            throw Error(phrase("The language has no word of {}. The next size that has one is {}.",
                               counted(size, "byte"), withCommas(shortestWord(maker.lengths()))));
        if (length < size)
            m_result.notice = phrase("The language has no word of {}, so this one has {}, the nearest below.",
                                     counted(size, "byte"), withCommas(length));
        begin(length);
        maker.write(length, m_dice, m_out);
    }

    void writeRandom()
    {
        RandomText text(randomPalette(m_language, m_control), m_language.unit(), m_lineLength);
        begin(m_recipe.size);
        text.write(m_recipe.size, m_dice, m_out);
    }

    /// Cuts the text into equal slots, and puts one word at a random place in each.
    void writePlanted()
    {
        constexpr std::uint64_t kUsualSlot = 10'000;
        const std::uint64_t size = m_recipe.size;
        if (m_recipe.matches == 0) {
            background().write(size, m_dice, m_out);
            return;
        }
        WordMaker maker(m_language, SymbolChoice::Readable, 0, m_control);
        const std::uint64_t lineFeed = m_lineLength > 0 ? 1 : 0;
        const std::uint64_t least = shortestWord(maker.lengths()) + lineFeed;
        const std::uint64_t count =
            m_recipe.matches.value_or(std::max<std::uint64_t>(size / std::max(kUsualSlot, least), 1));
        if (size / count < least)
            throw Error(phrase("There is no room for {} in {}: each takes at least {}.",
                               counted(count, "match", "matches"), counted(size, "byte"),
                               counted(least, "byte")));
        const std::vector<std::string> words = stockOfWords(maker, count, size / count - lineFeed);
        RandomText text = background();
        for (std::uint64_t slot = 0; slot < count; ++slot) {
            const std::string& word = words[slot < words.size() ? slot : m_dice.below(words.size())];
            const std::uint64_t room = size / count + (slot < size % count ? 1 : 0) - word.size() - lineFeed;
            const std::uint64_t before = m_dice.below(room + 1);
            text.write(before, m_dice, m_out);
            m_out.write(word);
            m_out.write(lineFeed > 0 ? "\n" : "");
            text.write(room - before, m_dice, m_out);
        }
        m_result.planted = count;
    }

    RandomText background()
    {
        const Background palette = plantedPalette(m_language, m_control);
        if (!palette.isQuiet)
            m_result.notice = translated("The text between the planted words may match too.");
        begin(m_recipe.size);
        return {palette.symbols, m_language.unit(), m_lineLength};
    }

    /// Words of up to `longest` bytes, and not much longer than the shortest.
    std::vector<std::string> stockOfWords(WordMaker& maker, std::uint64_t count, std::uint64_t longest)
    {
        constexpr std::uint64_t kMostWords = 1024;
        constexpr std::uint64_t kMostLonger = 40;
        const std::uint64_t shortest = shortestWord(maker.lengths());
        longest = std::min(longest, shortest + kMostLonger);
        std::vector<std::uint64_t> lengths;
        for (std::optional length = shortest; length && *length <= longest;
             length = maker.lengths().atLeast(*length + 1))
            lengths.push_back(*length);
        std::vector<std::string> words(std::min(count, kMostWords));
        for (std::string& word : words) {
            m_control.check();
            word = maker.word(lengths[m_dice.below(lengths.size())], m_dice);
        }
        return words;
    }

    const Language& m_language;
    const TextRecipe& m_recipe;
    const Control& m_control;
    BufferedOutlet m_out;
    Dice m_dice;
    std::size_t m_lineLength;
    GeneratedText m_result;
};

} // namespace

GeneratedText generateText(const Language& language, const TextRecipe& recipe, const Outlet& outlet,
                           const Control& control)
{
    return TextGenerator(language, recipe, outlet, control).run();
}

} // namespace automata
