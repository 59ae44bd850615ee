#include "widgets/explore/cdfa/cdfa_pane.h"

namespace automata {

void CdfaPane::present(const Subject& subject, const Analysis& analysis, Stage)
{
    m_job.cancel();
    m_job.setLimits(subject.budget, subject.threads);
    m_scene = CdfaScene::of(analysis);
    reset();
}

void CdfaPane::dismiss()
{
    m_job.cancel();
    m_scene.reset();
    reset();
}

} // namespace automata
