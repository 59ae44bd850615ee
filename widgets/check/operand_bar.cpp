#include "widgets/check/operand_bar.h"

#include "core/document/read_source.h"
#include "core/support/wording.h"
#include "widgets/common/banner.h"
#include "widgets/common/choices.h"
#include "widgets/common/file_dialogs.h"
#include "widgets/common/fonts.h"
#include "widgets/common/save_file.h"
#include "widgets/pattern/pattern_edit.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>
#include <QToolButton>

namespace automata {

OperandBar::OperandBar(QWidget* parent)
    : CheckPane(parent), m_edit(new PatternEdit), m_fileName(new PlainLabel),
      m_notation(notationChoice(tr("Notation of B"))),
      m_close(toolButton("✕", tr("Close the file and type a pattern")))
{
    m_edit->setAccessibleName(tr("Second pattern"));
    m_edit->setPlaceholderText(tr("a second pattern"));
    keepCodeFont(m_edit, 1.2);
    m_fileName->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* open = new QPushButton(tr("Open file…"));
    open->setToolTip(tr("Take B from an automaton, a document or a file of patterns"));
    auto* row = new QHBoxLayout;
    row->addWidget(new PlainLabel(tr("B ="), PlainLabel::Look::Heading));
    row->addWidget(m_edit, 1);
    row->addWidget(m_fileName, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{m_close, m_notation, open})
        row->addWidget(control);
    column()->addLayout(row);
    column()->addWidget(banner());
    openFile({});

    const auto changed = [this] {
        invalidate();
        emit edited();
    };
    connect(m_edit, &PatternEdit::edited, this, changed);
    connect(m_notation, &QComboBox::activated, this, changed);
    connect(m_edit, &PatternEdit::overflowed, this, [this] {
        banner()->present(Banner::Tone::Warning, tr("That does not fit on one line. Open it as a file."));
    });
    connect(open, &QPushButton::clicked, this, &OperandBar::chooseFile);
    connect(m_close, &QToolButton::clicked, this, [this] {
        openFile({});
        m_edit->setFocus();
    });
}

void OperandBar::setSubject(const Subject& subject)
{
    const Notation before = readingOptions().notation;
    CheckPane::setSubject(subject);
    if (pattern().empty() && m_file.isEmpty() && readingOptions().notation != before)
        m_notation->setValue(readingOptions().notation);
}

std::string OperandBar::pattern() const
{
    return m_edit->pattern();
}

void OperandBar::setPattern(const std::string& pattern, Notation notation)
{
    m_edit->setPattern(pattern);
    m_notation->setValue(pattern.empty() ? readingOptions().notation : notation);
    openFile({});
}

void OperandBar::chooseFile()
{
    if (const QString path = askForOneFile(this, tr("Open B"), FileKind::Patterns); !path.isEmpty())
        openFile(path);
}

void OperandBar::openFile(const QString& path)
{
    m_file = path;
    m_fileName->setText(QFileInfo(path).fileName());
    m_fileName->setToolTip(plainToolTip(path));
    m_edit->setVisible(path.isEmpty());
    m_fileName->setVisible(!path.isEmpty());
    m_close->setVisible(!path.isEmpty());
    invalidate();
}

void OperandBar::compute()
{
    if (m_file.isEmpty() && pattern().empty()) {
        banner()->clear();
        emit operandChanged({});
        return;
    }
    ParseOptions options = readingOptions();
    options.notation = notation();
    job().start(
        [typed = Rule{.text = pattern(), .options = options}, path = toPath(m_file),
         alphabet = subject().source->alphabet](const Control& control) {
            Source source = path.empty() ? Source{.rules = {typed}} : readSource(path, typed.options);
            if (alphabet)
                source.alphabet = alphabet;
            auto language = freedOffThread(std::make_shared<const Language>(load(source, control)));
            return Operand{std::make_shared<const Source>(std::move(source)), std::move(language)};
        },
        [this](const Operand& operand) { showLoaded(operand); },
        [this](const Failure& failure) { showError(failure); });
}

void OperandBar::showLoaded(const Operand& operand)
{
    QStringList remarks;
    if (const auto& skipped = operand.language->skipped; !skipped.empty())
        remarks << (skipped.size() == 1 ? tr("B leaves out the pattern on line %1: %2.")
                                        : tr("B leaves out %n patterns, the first on line %1: %2.", nullptr,
                                             static_cast<int>(skipped.size())))
                       .arg(QString::number(skipped.front().line), toQt(printable(skipped.front().reason)));
    if (!operand.language->notices.empty())
        remarks << toQt(operand.language->notices.front());
    if (m_file.isEmpty() && notation() == Notation::Perl && looksLikeUnion(pattern()))
        remarks << tr("In Perl notation + means “one or more”. For a union, write | or choose Textbook.");
    m_edit->setError(std::nullopt);
    banner()->present(Banner::Tone::Warning, remarks.join(' '));
    emit operandChanged(operand);
}

void OperandBar::showError(const Failure& failure)
{
    try {
        std::rethrow_exception(failure.error);
    } catch (const SyntaxError& error) {
        m_edit->setError(m_file.isEmpty() ? std::optional(error.where) : std::nullopt);
    } catch (const std::exception&) {
        m_edit->setError(std::nullopt);
    }
    banner()->present(Banner::Tone::Error, failure.message);
    emit operandChanged({});
}

} // namespace automata
