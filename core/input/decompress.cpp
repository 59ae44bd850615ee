#include "core/input/decompress.h"

#include "core/support/control.h"
#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <span>

namespace automata {
namespace {

constexpr int kDecoderMemoryLog = 28;
constexpr std::size_t kDecoderMemory = std::size_t{1} << kDecoderMemoryLog;
constexpr std::size_t kUnpackedBlock = 256 * kKiB;

/// Unpacks one member of a compressed file.
class Codec {
public:
    enum class Status { Going, Ended, Corrupt, TooLarge };
    struct Step {
        std::size_t inputLeft;
        std::size_t outputLeft;
        Status status;
    };

    Codec() = default;
    Codec(const Codec&) = delete;
    Codec& operator=(const Codec&) = delete;
    virtual ~Codec() = default;

    virtual Step step(std::string_view input, std::span<char> output) = 0;

protected:
    static void require(bool started)
    {
        if (!started)
            throw Error(translated("there is not enough memory to unpack it"));
    }

    /// zlib, liblzma and libbz2 name these four fields alike. None of them writes to its input.
    template <class Stream>
    static void point(Stream& stream, std::string_view input, std::span<char> output)
    {
        stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(input.data()));
        stream.avail_in = static_cast<unsigned>(input.size());
        stream.next_out = reinterpret_cast<decltype(stream.next_out)>(output.data());
        stream.avail_out = static_cast<unsigned>(output.size());
    }
};

class GzipCodec final : public Codec {
public:
    GzipCodec() { require(inflateInit2(&m_stream, MAX_WBITS + 16) == Z_OK); }
    ~GzipCodec() override { inflateEnd(&m_stream); }

    Step step(std::string_view input, std::span<char> output) override
    {
        point(m_stream, input, output);
        const int code = inflate(&m_stream, Z_NO_FLUSH);
        const Status status = code == Z_STREAM_END                  ? Status::Ended
                              : code == Z_OK || code == Z_BUF_ERROR ? Status::Going
                                                                    : Status::Corrupt;
        return {m_stream.avail_in, m_stream.avail_out, status};
    }

private:
    z_stream m_stream{};
};

class ZstdCodec final : public Codec {
public:
    ZstdCodec()
    {
        require(m_context != nullptr);
        ZSTD_DCtx_setParameter(m_context, ZSTD_d_windowLogMax, kDecoderMemoryLog);
    }
    ~ZstdCodec() override { ZSTD_freeDCtx(m_context); }

    Step step(std::string_view input, std::span<char> output) override
    {
        ZSTD_inBuffer in{input.data(), input.size(), 0};
        ZSTD_outBuffer out{output.data(), output.size(), 0};
        const std::size_t code = ZSTD_decompressStream(m_context, &out, &in);
        Status status = code == 0 ? Status::Ended : Status::Going;
        if (ZSTD_isError(code) != 0)
            status = ZSTD_getErrorCode(code) == ZSTD_error_frameParameter_windowTooLarge ? Status::TooLarge
                                                                                         : Status::Corrupt;
        return {in.size - in.pos, out.size - out.pos, status};
    }

private:
    ZSTD_DCtx* m_context = ZSTD_createDCtx();
};

class XzCodec final : public Codec {
public:
    XzCodec() { require(lzma_stream_decoder(&m_stream, kDecoderMemory, 0) == LZMA_OK); }
    ~XzCodec() override { lzma_end(&m_stream); }

    Step step(std::string_view input, std::span<char> output) override
    {
        point(m_stream, input, output);
        const lzma_ret code = lzma_code(&m_stream, LZMA_RUN);
        const Status status = code == LZMA_STREAM_END                     ? Status::Ended
                              : code == LZMA_OK || code == LZMA_BUF_ERROR ? Status::Going
                              : code == LZMA_MEMLIMIT_ERROR               ? Status::TooLarge
                                                                          : Status::Corrupt;
        return {m_stream.avail_in, m_stream.avail_out, status};
    }

private:
    lzma_stream m_stream{};
};

class Bzip2Codec final : public Codec {
public:
    Bzip2Codec() { require(BZ2_bzDecompressInit(&m_stream, 0, 0) == BZ_OK); }
    ~Bzip2Codec() override { BZ2_bzDecompressEnd(&m_stream); }

    Step step(std::string_view input, std::span<char> output) override
    {
        point(m_stream, input, output);
        const int code = BZ2_bzDecompress(&m_stream);
        const Status status = code == BZ_STREAM_END ? Status::Ended
                              : code == BZ_OK       ? Status::Going
                                                    : Status::Corrupt;
        return {m_stream.avail_in, m_stream.avail_out, status};
    }

private:
    bz_stream m_stream{};
};

std::unique_ptr<Codec> codecFor(Compression format)
{
    switch (format) {
    case Compression::Gzip: return std::make_unique<GzipCodec>();
    case Compression::Zstd: return std::make_unique<ZstdCodec>();
    case Compression::Xz: return std::make_unique<XzCodec>();
    case Compression::Bzip2: break;
    }
    return std::make_unique<Bzip2Codec>();
}

class Decompressor final : public Sink {
public:
    Decompressor(Compression format, SinkPtr next) : m_format(format), m_next(std::move(next)) {}

    void write(std::string_view bytes) override
    {
        for (bool more = false; more || !bytes.empty();) {
            if (!m_member) {
                bytes.remove_prefix(std::min(bytes.size(), bytes.find_first_not_of('\0')));
                if (bytes.empty())
                    return;
                m_member = codecFor(m_format);
            }
            const Codec::Step step = m_member->step(bytes, m_output);
            if (step.status == Codec::Status::Corrupt)
                throw Error(phrase("its {} data is corrupt", nameOf(m_format)));
            if (step.status == Codec::Status::TooLarge)
                throw Error(
                    phrase("its {} data passes the limit on a decoder's memory, {}; unpack it into a pipe",
                           nameOf(m_format), sizeText(kDecoderMemory)));
            bytes.remove_prefix(bytes.size() - step.inputLeft);
            m_next->write({m_output.data(), m_output.size() - step.outputLeft});
            if (step.status == Codec::Status::Ended)
                m_member.reset();
            more = m_member && step.outputLeft == 0;
        }
    }

    void finish() override
    {
        if (m_member)
            throw Error(phrase("its {} data is truncated", nameOf(m_format)));
        m_next->finish();
    }

private:
    Compression m_format;
    SinkPtr m_next;
    /// Nothing between two members.
    std::unique_ptr<Codec> m_member;
    std::string m_output = std::string(kUnpackedBlock, '\0');
};

} // namespace

std::optional<Compression> compressionOf(std::string_view head)
{
    using namespace std::string_view_literals;
    const auto holds = [head](std::size_t at, std::string_view bytes) {
        return head.size() > at && head.substr(at).starts_with(bytes);
    };
    if (holds(0, "\x1F\x8B\x08"))
        return Compression::Gzip;
    // Parallel zstd begins with a frame that is to be skipped.
    if (holds(0, "\x28\xB5\x2F\xFD") || (holds(1, "\x2A\x4D\x18") && (head[0] & 0xF0) == 0x50))
        return Compression::Zstd;
    if (holds(0, "\xFD\x37\x7A\x58\x5A\0"sv))
        return Compression::Xz;
    // "BZh" could begin a text, so the mark of the first block, or of an empty file, must follow.
    if (holds(0, "BZh") && (holds(4, "1AY&SY") || holds(4, "\x17\x72\x45\x38\x50\x90")))
        return Compression::Bzip2;
    return std::nullopt;
}

SinkPtr decompressor(Compression format, SinkPtr next)
{
    return std::make_unique<Decompressor>(format, std::move(next));
}

} // namespace automata
