#include "widgets/pattern/pattern_bar.h"

#include "core/formats/reading.h"
#include "core/support/wording.h"
#include "core/view/labels.h"
#include "widgets/common/choices.h"
#include "widgets/common/fonts.h"
#include "widgets/common/window_keys.h"
#include "widgets/pattern/pattern_edit.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QToolButton>

#include <algorithm>

namespace automata {
namespace {

/// The options that the bar has controls for.
ParseOptions visibleOptions(const ParseOptions& options)
{
    return {options.notation, options.unit, options.ignoreCase};
}

/// Whether the bar shows all there is to know about the source.
bool isOneLine(const Source& source)
{
    if (source.rules.size() != 1)
        return false;
    const Rule& rule = source.rules.front();
    return !rule.drawing && rule.enabled && rule.options == visibleOptions(rule.options) &&
           PatternEdit::canHold(rule.text);
}

QString patternsText(std::size_t count)
{
    return PatternBar::tr("%1 patterns", "never 1", static_cast<int>(count)).arg(toQt(withCommas(count)));
}

QString sizeOfDrawing(const Drawing& drawing)
{
    const auto states = static_cast<int>(drawing.states.size());
    const auto edges = static_cast<int>(drawing.edges.size());
    return PatternBar::tr("An automaton of %1 and %2", "states, transitions")
        .arg(states == 1 ? PatternBar::tr("1 state") : PatternBar::tr("%n states", nullptr, states),
             edges == 1 ? PatternBar::tr("1 transition") : PatternBar::tr("%n transitions", nullptr, edges));
}

QString summaryOf(const Source& source)
{
    if (source.rules.empty())
        return PatternBar::tr("No pattern");
    const Rule& first = source.rules.front();
    if (source.rules.size() == 1 && first.drawing)
        return sizeOfDrawing(*first.drawing);
    if (source.rules.size() == 1)
        return PatternBar::tr("A pattern of %1:  %2")
            .arg(toQt(sizeText(first.text.size())), toQt(printable(first.text)));
    QStringList texts;
    for (const Rule& rule : std::span(source.rules).first(std::min<std::size_t>(source.rules.size(), 8)))
        texts << (rule.drawing ? PatternBar::tr("(automaton)") : toQt(printable(rule.text, 30)));
    return PatternBar::tr("%1:  %2").arg(patternsText(source.rules.size()), texts.join("  ·  "));
}

} // namespace

PatternBar::PatternBar(QWidget* parent)
    : QWidget(parent), m_edit(new PatternEdit), m_summary(new QLineEdit),
      m_typeInstead(new QPushButton(tr("New pattern"))),
      m_epsilon(toolButton("ε", tr("Insert the empty word"))),
      m_emptySet(toolButton("∅", tr("Insert the empty language"))),
      m_notation(notationChoice(tr("Notation"))), m_goal(new QComboBox),
      m_ignoreCase(new QCheckBox(tr("Ignore case"))), m_bytes(new QCheckBox(tr("Bytes"))),
      m_alphabet(new QLineEdit), m_message(new PlainLabel), m_offer(toolButton({}, {})),
      m_back(toolButton({}, tr("Go back to what was here before"))),
      m_reference(toolButton("?", tr("Syntax reference (F1)"))), m_sigma(new PlainLabel(" Σ ="))
{
    m_summary->setReadOnly(true);
    m_summary->setAccessibleName(tr("Loaded patterns"));
    m_summary->setTextMargins(4, 0, 4, 0);
    m_goal->addItems({tr("Whole word"), tr("Search")});
    m_goal->setAccessibleName(tr("Whole word or search"));
    m_goal->setToolTip(tr("Whole word: the automaton accepts the words of the pattern.\n"
                          "Search: its initial state loops, so it accepts wherever a match ends."));
    m_ignoreCase->setToolTip(tr("A letter also matches its capital or small form"));
    m_typeInstead->setToolTip(tr("Set these aside, and type a pattern (Ctrl+L)"));
    m_bytes->setToolTip(tr("One symbol is one byte, not one character"));
    m_alphabet->setAccessibleName(tr("Alphabet"));
    m_alphabet->setToolTip(
        tr("The alphabet Σ: the only symbols there are, such as ab or 01. Empty means all."));
    m_sigma->setToolTip(m_alphabet->toolTip());
    m_alphabet->setPlaceholderText(tr("all symbols"));
    m_alphabet->setAcceptDrops(false);
    leaveMenuKeysToWindow(m_alphabet);
    leaveMenuKeysToWindow(m_summary);
    m_message->setObjectName("patternMessage");
    m_message->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_message->setMinimumWidth(1);
    m_offer->setObjectName("patternOffer");
    m_offer->setAutoRaise(false);
    m_back->setAutoRaise(false);
    m_back->hide();
    arrange();
    followFont(this, [this] { fitFont(); });
    listen();
    say({});
}

void PatternBar::arrange()
{
    auto* controls = new QHBoxLayout;
    controls->addWidget(m_edit, 1);
    controls->addWidget(m_summary, 1);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_typeInstead, m_epsilon, m_emptySet, m_notation, m_reference,
                                         m_goal, m_ignoreCase, m_bytes, m_sigma, m_alphabet})
        controls->addWidget(widget);
    auto* line = new QHBoxLayout;
    line->addWidget(m_back);
    line->addWidget(m_message);
    line->addWidget(m_offer);
    line->addStretch(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    controls->setSpacing(6);
    line->setSpacing(8);
    layout->addLayout(controls);
    layout->addLayout(line);
}

void PatternBar::fitFont()
{
    m_summary->setFixedHeight(m_edit->sizeHint().height());
    m_alphabet->setFixedWidth(fontMetrics().horizontalAdvance(m_alphabet->placeholderText() + "MM"));
    // The line keeps its height whatever it shows, so that the page does not jump while one types.
    for (QWidget* widget : std::initializer_list<QWidget*>{m_message, m_offer, m_back})
        widget->setFixedHeight(fontMetrics().height() + 9);
}

void PatternBar::setSpare(bool spare)
{
    m_spare = spare;
    showOptionsInUse();
}

void PatternBar::setGoalVisible(bool visible)
{
    m_goal->setVisible(visible);
}

void PatternBar::showOptionsInUse()
{
    m_reference->setVisible(!m_spare);
    for (QCheckBox* box : {m_ignoreCase, m_bytes})
        box->setVisible(!m_spare || box->isChecked());
    const bool showsAlphabet = !m_spare || m_source->alphabet || m_alphabet->hasFocus();
    m_sigma->setVisible(showsAlphabet);
    m_alphabet->setVisible(showsAlphabet);
}

void PatternBar::listen()
{
    connect(m_reference, &QToolButton::clicked, this, &PatternBar::referenceRequested);
    connect(m_edit, &PatternEdit::edited, this, [this] {
        const QScopedValueRollback typing(m_typing, true);
        requestPattern(m_edit->pattern());
    });
    connect(m_edit, &PatternEdit::overflowed, this, [this](const QString& text) {
        if (text.contains('\n'))
            emit listPasted(text);
        else
            requestPattern(text.toStdString());
    });
    connect(m_edit, &PatternEdit::pointedAt, this, &PatternBar::pointedAt);
    connect(m_back, &QToolButton::clicked, this, &PatternBar::backRequested);
    connect(m_typeInstead, &QPushButton::clicked, this, &PatternBar::startTyping);
    connect(m_epsilon, &QToolButton::clicked, this, [this] { insertSymbol("ε", "()"); });
    connect(m_emptySet, &QToolButton::clicked, this, [this] { insertSymbol("∅", "[^\\s\\S]"); });
    connect(m_notation, &QComboBox::activated, this, [this] {
        requestChange([this](ParseOptions& options) { options.notation = m_notation->value(); });
    });
    connect(m_ignoreCase, &QCheckBox::clicked, this,
            [this](bool on) { requestChange([on](ParseOptions& options) { options.ignoreCase = on; }); });
    connect(m_bytes, &QCheckBox::clicked, this, [this](bool on) {
        requestChange([on](ParseOptions& options) { options.unit = on ? Unit::Byte : Unit::Character; });
    });
    connect(m_goal, &QComboBox::activated, this, [this](int index) {
        AnalysisOptions options = m_options;
        options.search = index == 1;
        emit optionsRequested(options);
    });
    connect(m_alphabet, &QLineEdit::textEdited, this, [this](const QString& symbols) {
        Source source = *m_source;
        source.alphabet = symbols.isEmpty() ? std::nullopt : std::optional(symbols.toStdString());
        emit sourceRequested(source);
    });
    connect(m_offer, &QToolButton::clicked, this, [this] {
        if (const auto take = m_takeOffer)
            take();
    });
}

void PatternBar::setSource(std::shared_ptr<const Source> source)
{
    m_source = std::move(source);
    const auto& rules = m_source->rules;
    const bool oneLine = m_typing || isOneLine(*m_source);
    if (oneLine && !m_typing)
        m_edit->setPattern(rules.front().text);
    if (!oneLine) {
        m_summary->setText(summaryOf(*m_source));
        m_summary->setCursorPosition(0);
    }
    // The one is shown before the other goes, and takes over the focus, which would otherwise fall on an
    // option.
    QWidget* shown = oneLine ? static_cast<QWidget*>(m_edit) : m_summary;
    QWidget* hidden = oneLine ? static_cast<QWidget*>(m_summary) : m_edit;
    shown->show();
    if (window()->focusWidget() == hidden)
        shown->setFocus();
    hidden->hide();
    m_typeInstead->setVisible(!oneLine);

    // An option that differs from rule to rule is theirs, and is not overwritten from here.
    const ParseOptions first = rules.empty() ? ParseOptions() : rules.front().options;
    const auto shared = [&](auto member) {
        return std::ranges::all_of(rules,
                                   [&](const Rule& rule) { return rule.options.*member == first.*member; });
    };
    const bool drawn = !rules.empty() && rules.front().drawing;
    m_notation->setValue(first.notation);
    m_notation->setEnabled(shared(&ParseOptions::notation) && !drawn && !first.pcre);
    m_ignoreCase->setEnabled(shared(&ParseOptions::ignoreCase));
    m_ignoreCase->setChecked(first.ignoreCase && m_ignoreCase->isEnabled());
    m_bytes->setEnabled(shared(&ParseOptions::unit));
    m_bytes->setChecked(first.unit == Unit::Byte);
    for (QToolButton* button : {m_epsilon, m_emptySet}) {
        button->setVisible(oneLine);
        button->setEnabled(first.notation != Notation::Prosite);
    }
    if (const QString alphabet = toQt(m_source->alphabet.value_or("")); alphabet != m_alphabet->text())
        m_alphabet->setText(alphabet);
    showOptionsInUse();
}

void PatternBar::setOptions(const AnalysisOptions& options)
{
    m_options = options;
    m_goal->setCurrentIndex(options.search ? 1 : 0);
}

void PatternBar::showLoaded(const Language& language)
{
    m_edit->setMarks({});
    m_edit->setError(std::nullopt);
    say({});
    if (!isOneLine(*m_source))
        return;
    const Rule& rule = m_source->rules.front();
    if (offerUnion(tr("ℹ  In Perl notation + means “one or more”.")))
        return;
    if (const auto stranger = strangerIn(language)) {
        say(tr("⚠  %1 is not in the alphabet, so it never matches.")
                .arg(toQt(symbolLabel(*stranger, language.unit()))),
            tr("Allow all symbols"), [this] { emit sourceRequested({m_source->rules}); });
    } else {
        say(rule.text.empty()
                ? tr("An empty pattern matches only the empty word. Type one, or choose from Examples.")
                : QString());
    }
}

void PatternBar::showFailure(const Failure& failure)
{
    QString message = "✕  " + failure.message;
    m_edit->setMarks({});
    try {
        std::rethrow_exception(failure.error);
    } catch (const SyntaxError& error) {
        if (m_edit->isVisibleTo(this))
            m_edit->setError(error.where);
        else if (error.where.begin < error.text.size())
            message = tr("%1  At: %2", "an error, and the pattern from where it is")
                          .arg(message,
                               toQt(printable(std::string_view(error.text).substr(error.where.begin), 40)));
    } catch (...) {
        m_edit->setError(std::nullopt);
    }
    if (!offerUnion(message))
        say(message);
}

bool PatternBar::offerUnion(const QString& message)
{
    if (!isOneLine(*m_source) || m_notation->value() != Notation::Perl ||
        !looksLikeUnion(m_source->rules.front().text))
        return false;
    say(message, tr("Read + as union"),
        [this] { requestChange([](ParseOptions& options) { options.notation = Notation::Textbook; }); });
    return true;
}

void PatternBar::offerWayBack(const Source& source)
{
    m_back->setVisible(!source.rules.empty());
    if (source.rules.empty())
        return;
    const Rule& first = source.rules.front();
    QString name = source.rules.size() > 1 ? patternsText(source.rules.size())
                   : first.drawing         ? tr("the drawing")
                                           : toQt(printable(first.text, 40));
    m_back->setAccessibleDescription(name);
    m_back->setText(tr("↩ Back to %1").arg(name.replace('&', "&&")));
}

void PatternBar::markSpans(const std::vector<Origin>& spans)
{
    std::vector<Span> marks;
    if (m_edit->isVisibleTo(this))
        for (const Origin& origin : spans)
            marks.push_back(origin.span);
    m_edit->setMarks(marks);
}

void PatternBar::takeFocus()
{
    (m_edit->isVisibleTo(this) ? static_cast<QWidget*>(m_edit) : m_summary)->setFocus();
}

void PatternBar::startTyping()
{
    if (!m_edit->isVisibleTo(this))
        emit blankRequested();
    m_edit->setFocus();
    m_edit->selectAll();
}

void PatternBar::requestPattern(std::string text)
{
    const ParseOptions options =
        m_source->rules.empty() ? ParseOptions() : visibleOptions(m_source->rules.front().options);
    emit sourceRequested({{{.text = std::move(text), .options = options}}, m_source->alphabet});
}

void PatternBar::requestChange(const std::function<void(ParseOptions&)>& change)
{
    Source source = *m_source;
    for (Rule& rule : source.rules)
        change(rule.options);
    emit sourceRequested(source);
}

void PatternBar::insertSymbol(const QString& textbook, const QString& perl)
{
    m_edit->insertPlainText(m_notation->value() == Notation::Textbook ? textbook : perl);
    m_edit->setFocus();
}

void PatternBar::say(const QString& message, const QString& offer, std::function<void()> take)
{
    m_message->setText(message);
    m_edit->setAccessibleDescription(message);
    m_summary->setAccessibleDescription(message);
    m_message->setToolTip(plainToolTip(message));
    m_offer->setText(offer);
    m_offer->setAccessibleName(offer);
    m_offer->setVisible(!offer.isEmpty());
    m_takeOffer = std::move(take);
}

} // namespace automata
