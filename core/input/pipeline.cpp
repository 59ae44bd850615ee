#include "core/input/pipeline.h"

#include "core/input/decompress.h"
#include "core/input/encoding.h"
#include "core/input/fasta.h"
#include "core/input/spool.h"
#include "core/support/limit.h"
#include "core/support/translation.h"

namespace automata {
namespace {

constexpr Limit kCompressionLimit{translatable("compression within compression"), 3, translatable("layers")};

/// Holds back the head of its data, and by that chooses the layer that comes next.
class Sniffer final : public Sink {
public:
    enum class Expects { AnyFile, Utf8 };

    Sniffer(Expects expects, const InputOptions& options, const Control& control, Input& input)
        : m_expects(expects), m_options(options), m_control(control), m_input(input)
    {
    }

    void write(std::string_view bytes) override
    {
        m_control.check();
        if (!m_next) {
            const std::string_view part = bytes.substr(0, kHeadSize - m_head.size());
            m_head += part;
            bytes.remove_prefix(part.size());
            if (m_head.size() < kHeadSize)
                return;
            choose();
        }
        m_next->write(bytes);
    }

    void finish() override
    {
        if (!m_next)
            choose();
        m_next->finish();
    }

private:
    void choose()
    {
        std::string_view head = m_head;
        m_next = m_expects == Expects::AnyFile ? layerForFile(head) : layerForText(head);
        m_next->write(head);
    }

    [[nodiscard]] SinkPtr sniffer(Expects expects) const
    {
        return std::make_unique<Sniffer>(expects, m_options, m_control, m_input);
    }

    /// Takes a byte-order mark off `head`.
    SinkPtr layerForFile(std::string_view& head)
    {
        if (const auto format = compressionOf(head)) {
            m_input.layers.emplace_back(nameOf(*format));
            kCompressionLimit.check(m_input.layers.size());
            return decompressor(*format, sniffer(Expects::AnyFile));
        }
        const Encoding encoding = encodingOf(head, m_options.encoding);
        head.remove_prefix(encoding.mark);
        if (encoding.name.empty())
            return layerForText(head);
        m_input.layers.push_back(encoding.name);
        return transcoder(encoding.name, sniffer(Expects::Utf8));
    }

    SinkPtr layerForText(std::string_view head)
    {
        if (!looksLikeFasta(head, m_input.name)) {
            m_input.looksLegacy = looksLikeLegacyText(head);
            return spool(m_input);
        }
        m_input.layers.emplace_back("FASTA");
        return fastaReader(m_input.records, spool(m_input));
    }

    Expects m_expects;
    const InputOptions& m_options;
    const Control& m_control;
    Input& m_input;
    std::string m_head;
    SinkPtr m_next;
};

} // namespace

std::optional<std::size_t> plainStart(std::string_view head, const InputOptions& options, Input& input)
{
    if (options.raw)
        return 0;
    const Encoding encoding = encodingOf(head, options.encoding);
    const std::string_view text = head.substr(encoding.mark);
    if (compressionOf(head) || !encoding.name.empty() || looksLikeFasta(text, input.name))
        return std::nullopt;
    input.looksLegacy = looksLikeLegacyText(text);
    return encoding.mark;
}

SinkPtr pipeline(const InputOptions& options, const Control& control, Input& input)
{
    if (options.raw)
        return spool(input);
    return std::make_unique<Sniffer>(Sniffer::Expects::AnyFile, options, control, input);
}

} // namespace automata
