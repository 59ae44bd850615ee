#pragma once

#include "core/match/scan/summary.h"
#include "core/sfa/nsfa.h"

namespace automata {

/// A chunk as a state of the N-SFA, which must outlive it.
class MatrixSummary : public Summary {
public:
    MatrixSummary(const Nsfa& nsfa, BooleanMatrix matrix, Offset uncounted = 0)
        : m_nsfa(nsfa), m_matrix(std::move(matrix)), m_uncounted(uncounted)
    {
    }

    [[nodiscard]] std::optional<Passage> pass(const Config& entry) const override
    {
        return Passage{m_matrix.image(entry), 0, m_uncounted};
    }

    [[nodiscard]] SummaryPtr then(const Summary& next) const override
    {
        return std::make_shared<MatrixSummary>(m_nsfa,
                                               m_matrix * static_cast<const MatrixSummary&>(next).m_matrix);
    }

    [[nodiscard]] Picture picture() const override
    {
        Picture picture{.title = "f" + std::to_string(raw(m_nsfa.find(m_matrix).value()))};
        for (const BooleanMatrix::Row& row : m_matrix.rows())
            if (picture.arrowCount++ < Picture::kMaxArrows)
                picture.arrows.push_back({{row.from}, row.to});
        return picture;
    }

protected:
    [[nodiscard]] const Nsfa& nsfa() const { return m_nsfa; }

private:
    const Nsfa& m_nsfa;
    BooleanMatrix m_matrix;
    Offset m_uncounted;
};

} // namespace automata
