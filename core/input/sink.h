#pragma once

#include <memory>
#include <string_view>

namespace automata {

/// One layer of the pipeline that turns a file into a text. It owns the layer behind it, and holds a bounded
/// amount of data, whatever passes through. Both calls throw Error or Halted.
class Sink {
public:
    Sink() = default;
    Sink(const Sink&) = delete;
    Sink& operator=(const Sink&) = delete;
    virtual ~Sink() = default;

    virtual void write(std::string_view bytes) = 0;
    /// Nothing follows. Hands on what is left, and finishes the layers behind.
    virtual void finish() = 0;
};

using SinkPtr = std::unique_ptr<Sink>;

} // namespace automata
