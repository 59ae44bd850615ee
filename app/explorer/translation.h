#pragma once

class QLocale;
class QObject;

namespace automata {

/// Installs Qt's own translation for a locale, and automata-explorer_LANGUAGE.qm from the first data folder
/// that has it under automata-explorer/translations. Either may be missing. They last as long as `owner`, and
/// apply to windows made afterwards.
void installTranslations(const QLocale& locale, QObject* owner);

} // namespace automata
