#include "core/input/fasta.h"

#include "core/support/limit.h"
#include "core/support/translation.h"

#include <algorithm>

namespace automata {
namespace {

constexpr Limit kRecordIndexLimit{translatable("the index of FASTA records"), 1024 * kMiB,
                                  translatable("bytes")};
constexpr std::size_t kLongestRecordName = 256;
constexpr std::string_view kBlanks = " \t\r\n";

bool isBlank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

bool isLowerCase(char c)
{
    return c >= 'a' && c <= 'z';
}

bool isResidue(char c)
{
    return (c >= 'A' && c <= 'Z') || isLowerCase(c) || c == '*' || c == '-' || c == '.';
}

/// Takes the first line off a text, and gives it without the blanks around it.
std::string_view takeLine(std::string_view& text)
{
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(kBlanks)));
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(line.size());
    return line.substr(0, line.find_last_not_of(kBlanks) + 1);
}

/// Residues, which spaces may set off in groups of ten.
bool isResidueLine(std::string_view line)
{
    constexpr std::size_t kGroup = 10;
    for (std::size_t at = 0; at < line.size(); ++at)
        if (!isResidue(line[at]) && (line[at] != ' ' || at % (kGroup + 1) != kGroup))
            return false;
    return true;
}

/// Whether a line of letters could hardly be a word that somebody wrote under a quotation.
bool isSurelySequence(std::string_view line)
{
    constexpr std::size_t kLongWord = 25;
    constexpr std::size_t kLongShout = 10;
    return line.size() >= kLongWord ||
           (line.size() >= kLongShout && std::ranges::none_of(line, isLowerCase)) ||
           (line.size() >= 4 && line.find_first_not_of("ACGTUNacgtun") == std::string_view::npos);
}

bool hasFastaName(std::string_view fileName)
{
    std::string name(fileName.substr(fileName.rfind('/') + 1));
    for (char& c : name)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    name += '.';
    return std::ranges::any_of(std::array{".fasta.", ".fa.", ".faa.", ".fna.", ".fas.", ".ffn.", ".fsa."},
                               [&](const char* ending) { return name.find(ending) != std::string::npos; });
}

class FastaReader final : public Sink {
public:
    FastaReader(std::vector<Record>& records, SinkPtr next) : m_records(records), m_next(std::move(next)) {}

    void write(std::string_view bytes) override
    {
        while (!bytes.empty()) {
            if (m_place == Place::LineStart) {
                bytes.remove_prefix(beginLine(bytes.front()));
                continue;
            }
            const auto word = bytes.substr(
                0, static_cast<std::size_t>(std::ranges::find_if(bytes, isBlank) - bytes.begin()));
            bytes.remove_prefix(word.size());
            take(word);
            if (!bytes.empty()) {
                endWord(bytes.front());
                bytes.remove_prefix(1);
            }
        }
        handOn();
    }

    void finish() override
    {
        m_residues += '\n';
        handOn();
        m_next->finish();
    }

private:
    enum class Place { LineStart, Name, Remark, Residues };

    /// Says how many bytes that used up.
    std::size_t beginLine(char first)
    {
        if (first == '>') {
            if (!m_records.empty())
                m_residues += '\n';
            // The vector holds its records twice while it grows.
            charge(2 * sizeof(Record));
            m_records.push_back({{}, m_handedOn + m_residues.size()});
            m_place = Place::Name;
        } else if (first == ';') {
            m_place = Place::Remark;
        } else if (!isBlank(first)) {
            m_place = Place::Residues;
            return 0;
        }
        return 1;
    }

    void take(std::string_view word)
    {
        if (m_place == Place::Residues) {
            m_residues += word;
        } else if (m_place == Place::Name) {
            word = word.substr(0, kLongestRecordName - m_records.back().name.size());
            charge(word.size());
            m_records.back().name += word;
        }
    }

    void endWord(char blank)
    {
        if (blank == '\n' || blank == '\r')
            m_place = Place::LineStart;
        else if (m_place == Place::Name && !m_records.back().name.empty())
            m_place = Place::Remark;
    }

    void charge(std::size_t bytes)
    {
        m_indexBytes += bytes;
        kRecordIndexLimit.check(m_indexBytes);
    }

    void handOn()
    {
        m_next->write(m_residues);
        m_handedOn += m_residues.size();
        m_residues.clear();
    }

    std::vector<Record>& m_records;
    SinkPtr m_next;
    Place m_place = Place::LineStart;
    std::string m_residues;
    Offset m_handedOn = 0;
    std::size_t m_indexBytes = 0;
};

} // namespace

bool looksLikeFasta(std::string_view head, std::string_view fileName)
{
    std::string_view header = takeLine(head);
    while (header.starts_with(';'))
        header = takeLine(head);
    if (!header.starts_with('>'))
        return false;
    if (hasFastaName(fileName))
        return true;
    const bool mayBeQuotation = header.size() == 1 || isBlank(header[1]) || header[1] == '>';
    bool hasSequence = false;
    for (std::string_view line = takeLine(head); !line.empty(); line = takeLine(head)) {
        if (line.starts_with('>') || line.starts_with(';'))
            continue;
        if (!isResidueLine(line))
            return false;
        hasSequence = hasSequence || !mayBeQuotation || isSurelySequence(line);
    }
    return hasSequence;
}

SinkPtr fastaReader(std::vector<Record>& records, SinkPtr next)
{
    return std::make_unique<FastaReader>(records, std::move(next));
}

} // namespace automata
