#include "app/options/input_options.h"

namespace automata {

void declareInputOptions(CommandLine& line, InputOptions& options)
{
    line.flag("--preload", options.preload, "Read the file into memory before the clock starts");
    line.flag("--raw", options.raw, "No decompression, decoding, byte-order mark or FASTA records");
    line.option("--encoding", "NAME", "Decode the files from this encoding",
                [&options](const std::string& name) { options.encoding = name; });
}

} // namespace automata
