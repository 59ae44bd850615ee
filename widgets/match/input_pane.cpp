#include "widgets/match/input_pane.h"

#include "widgets/match/density_strip.h"
#include "widgets/match/file_view.h"
#include "widgets/match/typed_text_edit.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QToolButton>

#include <algorithm>

namespace automata {
namespace {

constexpr int kRawBytesItem = 1;

} // namespace

InputPane::InputPane(QWidget* parent)
    : Card({}, parent), m_stack(new QStackedWidget), m_file(new FileView), m_strip(new DensityStrip),
      m_editor(new TypedTextEdit), m_name(new PlainLabel({}, PlainLabel::Look::Heading)),
      m_encoding(new QComboBox),
      m_type(toolButton(tr("Type a text"), tr("Match a text that you type or paste")))
{
    setAccessibleName(tr("Input"));
    m_name->setObjectName("inputName");
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_encoding->setObjectName("encoding");
    m_encoding->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_encoding->setAccessibleName(tr("Encoding"));
    m_encoding->setToolTip(
        plainToolTip(tr("How the file is read. A BOM is a mark at its start that names the encoding. Raw "
                        "bytes are not decompressed, decoded or taken as FASTA.")));
    m_encoding->addItems(
        {tr("UTF-8 or BOM"), tr("Raw bytes"), "windows-1252", "windows-1250", "windows-1251", "windows-1253",
         "windows-1254",     "windows-1255",  "windows-1256", "ISO-8859-1",   "ISO-8859-2",   "ISO-8859-15",
         "KOI8-R",           "IBM437",        "IBM850",       "macintosh",    "Shift_JIS",    "EUC-JP",
         "EUC-KR",           "GB18030",       "Big5",         "UTF-16LE",     "UTF-16BE"});
    QToolButton* open = toolButton(tr("Open…"), tr("Open files to match"));
    QToolButton* generate = toolButton(tr("Make test input…"), tr("Make a file of any size to match"));
    header()->addWidget(m_name, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{m_encoding, open, m_type, generate})
        header()->addWidget(control);
    m_stack->addWidget(m_file);
    m_stack->addWidget(m_editor);
    body()->addWidget(m_stack);
    body()->addWidget(m_strip);

    connect(open, &QToolButton::clicked, this, &InputPane::openRequested);
    connect(m_type, &QToolButton::clicked, this, &InputPane::typingRequested);
    connect(generate, &QToolButton::clicked, this, &InputPane::generateRequested);
    connect(m_encoding, &QComboBox::currentIndexChanged, this, &InputPane::readingChanged);
    connect(m_file, &FileView::shownChanged, m_strip, &DensityStrip::setInSight);
    connect(m_strip, &DensityStrip::placeChosen, this, &InputPane::placeChosen);
    connect(m_file, &FileView::scrolledTo, this, &InputPane::scrolledTo);
    connect(m_editor, &TypedTextEdit::scrolledTo, this, &InputPane::scrolledTo);
    connect(m_editor, &QPlainTextEdit::textChanged, this, &InputPane::textEdited);
}

void InputPane::setTyped(bool typed)
{
    m_stack->setCurrentWidget(typed ? static_cast<QWidget*>(m_editor) : m_file);
    m_encoding->setVisible(!typed);
    m_type->setVisible(!typed);
    showFile(typed ? tr("Your text") : QString(), nullptr);
    showMarks();
}

bool InputPane::isTyped() const
{
    return m_stack->currentWidget() == m_editor;
}

void InputPane::showFile(const QString& name, std::shared_ptr<const Input> input)
{
    QStringList layers;
    if (input)
        for (const std::string& layer : input->layers)
            layers << toQt(layer);
    m_name->setText(layers.isEmpty() ? name : QString("%1 (%2)").arg(name, layers.join(", ")));
    m_name->setToolTip(plainToolTip(input ? toQt(input->name) : name));
    m_file->setInput(std::move(input));
}

void InputPane::showSurvey(std::shared_ptr<const LineIndex> lines,
                           std::shared_ptr<const MatchDensity> density)
{
    m_file->setLines(std::move(lines));
    m_strip->setDensity(std::move(density));
}

void InputPane::setStripVisible(bool visible)
{
    m_strip->setVisible(visible);
}

void InputPane::setMatches(std::shared_ptr<const MatchList> matches)
{
    m_marks = {std::move(matches)};
    showMarks();
}

void InputPane::mark(TextMarks::Range range)
{
    m_marks.focus = range;
    showMarks();
}

void InputPane::focusOn(TextMarks::Range range)
{
    if (isTyped())
        m_editor->reveal(range.begin);
    else
        m_file->reveal(range.begin);
    mark(range);
}

void InputPane::showMarks()
{
    if (isTyped())
        m_editor->setMarks(m_marks);
    else
        m_file->setMarks(m_marks);
}

InputOptions InputPane::reading() const
{
    const int item = m_encoding->currentIndex();
    return {.raw = item == kRawBytesItem,
            .encoding = item > kRawBytesItem ? m_encoding->currentText().toStdString() : ""};
}

void InputPane::setEncoding(const QString& name)
{
    m_encoding->setCurrentIndex(std::max(m_encoding->findText(name), 0));
}

void InputPane::offerEncodings()
{
    m_encoding->setFocus();
    m_encoding->showPopup();
}

} // namespace automata
