#pragma once

#include "widgets/common/banner.h"
#include "widgets/common/page.h"

namespace automata {

/// Tells what a reader skipped or remarked on, lists it on request, and offers a JFLAP file's other reading.
class SourceNotes : public Banner {
    Q_OBJECT

public:
    using Banner::Banner;

    void setSubject(const Subject& subject);

signals:
    void sourceRequested(const automata::Source& source);

private:
    void showDetails(const std::shared_ptr<const Language>& language);

    /// Dismissed notes stay away until they change.
    QString m_said;
};

} // namespace automata
