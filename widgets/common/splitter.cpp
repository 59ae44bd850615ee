#include "widgets/common/splitter.h"

namespace automata {

QSplitter* splitterOf(const QString& name, Qt::Orientation orientation, QWidget* first, QWidget* second,
                      int share)
{
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(6);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes({100 * share, 100 * (100 - share)});
    return splitter;
}

} // namespace automata
