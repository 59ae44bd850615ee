#include "core/input/input.h"
#include "core/input/pipeline.h"
#include "core/input/spool.h"
#include "core/support/error.h"
#include "core/support/utf8.h"
#include "tests/support/registry.h"

#include <QScopeGuard>
#include <QTemporaryDir>

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

#include <fstream>
#include <random>
#include <sys/stat.h>
#include <thread>

using namespace automata;
using namespace std::string_literals;

namespace {

using Layers = std::vector<std::string>;

std::string packed(std::string_view format, std::string text)
{
    std::string out(text.size() + text.size() / 2 + 1024, '\0');
    auto* from = reinterpret_cast<std::uint8_t*>(text.data());
    auto* to = reinterpret_cast<std::uint8_t*>(out.data());
    std::size_t size = 0;
    if (format == "gzip") {
        z_stream stream{from, static_cast<uInt>(text.size()), 0, to, static_cast<uInt>(out.size())};
        deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
        deflate(&stream, Z_FINISH);
        size = stream.total_out;
        deflateEnd(&stream);
    } else if (format == "zstd") {
        ZSTD_CCtx* context = ZSTD_createCCtx();
        ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
        size = ZSTD_compress2(context, to, out.size(), from, text.size());
        ZSTD_freeCCtx(context);
    } else if (format == "xz") {
        if (lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, nullptr, from, text.size(), to, &size, out.size()) !=
            LZMA_OK)
            return {};
    } else {
        auto length = static_cast<unsigned>(out.size());
        BZ2_bzBuffToBuffCompress(out.data(), &length, text.data(), static_cast<unsigned>(text.size()), 1, 0,
                                 0);
        size = length;
    }
    return out.substr(0, size);
}

/// In "UTF-16LE", "UTF-16BE", "UTF-32LE" or "UTF-32BE".
std::string widened(std::string_view encoding, std::string_view text)
{
    const std::size_t width = encoding.starts_with("UTF-16") ? 2 : 4;
    std::string out;
    const auto put = [&](char32_t unit) {
        for (std::size_t i = 0; i < width; ++i)
            out += static_cast<char>(unit >> 8 * (encoding.ends_with("LE") ? i : width - 1 - i));
    };
    for (const char32_t character : fromUtf8(text)) {
        if (width == 2 && character > 0xFFFF) {
            put(0xD800 + ((character - 0x10000) >> 10));
            put(0xDC00 + (character & 0x3FF));
        } else {
            put(character);
        }
    }
    return out;
}

/// Longer than the head and than any block that is read or unpacked at once.
std::string prose()
{
    const std::array words{"state ", "größe ", "слово ", "😀 ", "edge\r\n", "run\n"};
    std::mt19937 random(1);
    std::string text;
    while (text.size() < 300 * kKiB)
        text += words[random() % words.size()];
    return text;
}

std::string contentOf(const Input& input)
{
    return input.text->copy(0, input.text->size());
}

template <class Action>
QString errorOf(Action action)
{
    try {
        (void)action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

const std::string kMark = "\xEF\xBB\xBF";

} // namespace

class InputTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    std::filesystem::path pathOf(const std::string& name)
    {
        return m_folder.path().toStdString() + "/" + name;
    }

    std::filesystem::path saved(const std::string& bytes, const std::string& name = "a café.txt")
    {
        std::ofstream(pathOf(name), std::ios::binary) << bytes;
        return pathOf(name);
    }

    QString errorOpening(const std::string& bytes, const InputOptions& options = {})
    {
        return errorOf([&] { return openInput(saved(bytes), options); });
    }

private slots:
    void plainFilesAreReadInPlace()
    {
        for (const std::string& text : {""s, "x"s, "a\0b\0\xFF\n"s, "BZh9 is a word"s, prose()}) {
            for (const std::string& mark : {""s, kMark}) {
                const Input input = openInput(saved(mark + text));
                QVERIFY(contentOf(input) == text);
                QVERIFY(input.layers.empty() && input.records.empty() && !input.looksLegacy);
                QCOMPARE(input.text->inMemory(), text.size() < kHeadSize);
            }
        }
        const Input loaded = openInput(saved(kMark + prose()), {.preload = true});
        QVERIFY(loaded.text->inMemory() && contentOf(loaded) == prose());
    }

    void compressed_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* format : {"gzip", "zstd", "xz", "bzip2"})
            QTest::newRow(format) << format;
    }

    void compressed()
    {
        QFETCH(QString, name);
        const std::string format = name.toStdString();
        const std::string text = prose();
        const std::string whole = packed(format, text);
        const Input input = openInput(saved(whole));
        QVERIFY(contentOf(input) == text && input.layers == Layers{format});
        QVERIFY(contentOf(openInput(saved(whole), {.raw = true})) == whole);
        const std::string members = packed(format, "") + whole + packed(format, "end") + "\0\0\0\0"s;
        QVERIFY(contentOf(openInput(saved(members))) == text + "end");
        const std::string run(kMiB, 'a');
        QVERIFY(contentOf(openInput(saved(packed(format, run)))) == run);

        QVERIFY(errorOpening(whole.substr(0, whole.size() - 1)).endsWith(name + " data is truncated."));
        std::string damaged = whole;
        damaged.replace(whole.size() / 2, 4, "oops");
        QVERIFY(errorOpening(damaged).contains("a café.txt: its " + name + " data is "));
        QVERIFY(errorOpening(whole + "then something else altogether").endsWith("is corrupt."));
    }

    void decodersAndNestingAreBounded()
    {
        std::string nested = packed("gzip", packed("xz", packed("zstd", "text")));
        QCOMPARE(openInput(saved(nested)).layers, (Layers{"gzip", "xz", "zstd"}));
        QVERIFY(errorOpening(packed("bzip2", nested)).contains("3 layers"));
        const std::string asksForTwoGiB = "\x28\xB5\x2F\xFD\x00\xA8\x01\x00\x00"s;
        QVERIFY(errorOpening(asksForTwoGiB).contains("decoder's memory, 256"));
    }

    void wideEncodings()
    {
        const std::string text = prose();
        for (const char* encoding : {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
            const Input input = openInput(saved(packed("gzip", widened(encoding, kMark + text))));
            QVERIFY(contentOf(input) == text);
            QCOMPARE(input.layers, (Layers{"gzip", encoding}));
        }
        for (const char* encoding : {"UTF-16LE", "UTF-16BE"})
            QCOMPARE(contentOf(openInput(saved(widened(encoding, "no mark, é\n")))), "no mark, é\n"s);
        QCOMPARE(contentOf(openInput(saved("\xFF\xFE"))), ""s);
        QCOMPARE(contentOf(openInput(saved("\xFF\xFEx\0y"s))), "x\uFFFD"s);
    }

    void legacyEncodings()
    {
        const std::string latin = "caf\xE9 \x80";
        QVERIFY(openInput(saved(latin)).looksLegacy);
        QVERIFY(!openInput(saved("é é and one stray \xFF")).looksLegacy);
        const Input decoded = openInput(saved(latin), {.encoding = "windows-1252"});
        QVERIFY(contentOf(decoded) == "café €" && !decoded.looksLegacy);
        QCOMPARE(contentOf(openInput(saved(latin), {.encoding = "utf8"})), latin);
        QCOMPARE(contentOf(openInput(saved(kMark + "é"), {.encoding = "koi8-r"})), "é"s);
        QVERIFY(errorOpening("", {.encoding = "runes"}).contains("runes\" is unknown"));
    }

    void fastaRecords()
    {
        const std::string file = "\n; note\n>one first\r\nACG\r\n\r\nTac \r\n>empty\n> two\tsecond\n;x\nMK*";
        for (const std::string& form :
             {file, kMark + file, packed("zstd", widened("UTF-16LE", kMark + file))}) {
            const Input input = openInput(saved(form));
            QCOMPARE(contentOf(input), "ACGTac\n\nMK*\n"s);
            QCOMPARE(input.layers.back(), "FASTA"s);
            std::string records;
            for (const Record& record : input.records)
                records += record.name + "@" + std::to_string(record.begin) + " ";
            QCOMPARE(records, "one@0 empty@7 two@8 "s);
        }
        QCOMPARE(contentOf(openInput(saved(file), {.raw = true})), file);
    }

    void fastaDoesNotDependOnHowItArrives()
    {
        std::string file;
        std::string residues;
        for (std::size_t i = 0; file.size() < kHeadSize + 2000; ++i) {
            file += ">record" + std::to_string(i) + " remark\r\nACGT\r\n" + std::string(i % 90, 'N') + "\n";
            residues += "ACGT" + std::string(i % 90, 'N') + "\n";
        }
        Input input;
        const InputOptions options;
        const Control control;
        const SinkPtr sink = pipeline(options, control, input);
        for (const char& byte : file)
            sink->write({&byte, 1});
        sink->finish();
        QVERIFY(contentOf(input) == residues);
        QCOMPARE(input.records.back().name, "record" + std::to_string(input.records.size() - 1));
    }

    void quotationsAreNotFasta()
    {
        for (const char* text : {"> are you coming?\nyes\n", "> quoted\n> more\n", ">>> print(x)\nNone\n",
                                 ">you said\nthat was, well, wrong\n", ">", "ACGT\n>late\nACGT\n"})
            QCOMPARE(contentOf(openInput(saved(text))), std::string(text));
        QCOMPARE(contentOf(openInput(saved("> seq\nacgtacgt\n"))), "acgtacgt\n"s);
        QCOMPARE(contentOf(openInput(saved("> seq\nmk v\n", "named.FA"))), "mkv\n"s);
    }

    void unreadableFilesAreNamed()
    {
        QVERIFY(errorOf([&] { return openInput(pathOf("absent")); }).contains("absent: No such file"));
        QVERIFY(errorOf([&] { return openInput(pathOf("")); }).endsWith("it is a folder."));
        const Input input = openInput(saved(prose()));
        std::filesystem::resize_file(input.name, 100);
        QVERIFY(errorOf([&] { return contentOf(input); }).contains("became shorter"));
    }

    void filesThatClaimToBeEmpty()
    {
        QVERIFY(contentOf(openInput("/proc/self/status")).starts_with("Name:"));
    }

    void pipesAreStreamedAndCanBeCancelled()
    {
        const std::filesystem::path fifo = pathOf("fifo");
        QCOMPARE(mkfifo(fifo.c_str(), 0600), 0);
        const std::string bytes = packed("gzip", prose());
        Progress progress;
        {
            const std::jthread writer([&] { std::ofstream(fifo, std::ios::binary) << bytes; });
            QVERIFY(contentOf(openInput(fifo, {}, {.progress = &progress})) == prose());
        }
        QCOMPARE(progress.done(), bytes.size());

        std::stop_source stop;
        const std::jthread canceller([&] { stop.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(Halted, (void)openInput(fifo, {}, {.stop = stop.get_token()}));
    }

    void largeTextsGoToATemporaryFile()
    {
        const std::string member = packed("zstd", std::string(kMiB, 'a'));
        std::string bytes;
        for (std::size_t size = 0; size <= kSpoolMemory + kMiB; size += kMiB)
            bytes += member;
        bytes += packed("zstd", "end");
        const QByteArray before = qgetenv("TMPDIR");
        const auto restore =
            qScopeGuard([&] { before.isEmpty() ? qunsetenv("TMPDIR") : qputenv("TMPDIR", before); });
        const std::filesystem::path folder = pathOf("spool");
        qputenv("TMPDIR", folder.c_str());
        QVERIFY(errorOpening(bytes).contains("set TMPDIR"));

        std::filesystem::create_directory(folder);
        if (std::filesystem::space(folder).available < 2048 * kMiB)
            QSKIP("The disk is too full to spool on.");
        const Input input = openInput(saved(bytes));
        QVERIFY(!input.text->inMemory() && std::filesystem::is_empty(folder));
        QCOMPARE(input.text->copy(kSpoolMemory + 2 * kMiB - 2, 5), "aaend"s);
    }
};

AUTOMATA_TEST(InputTest)
#include "input_test.moc"
