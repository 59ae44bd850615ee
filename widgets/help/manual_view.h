#pragma once

#include <QTextBrowser>

class QTimer;

namespace automata {

/// One page of the manual, from the Markdown that the program embeds under :/docs. A place is written as in a
/// link: `syntax.md`, or `window.md#keys` for a heading.
class ManualView : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualView(QWidget* parent = nullptr);

    /// False if there is no such page or heading.
    bool showPlace(const QString& place);
    [[nodiscard]] const QString& page() const { return m_page; }

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Qt fixes colours and sizes when it reads Markdown, so a new theme or font needs the page read again.
    void readPage();
    void fitPictures(QTextDocument& page) const;

    QString m_page;
    QTextDocument* m_document = nullptr;
    /// Pictures are scaled once a resizing pauses.
    QTimer* m_refit;
};

} // namespace automata
