#include "app/widgets/questions.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace sw {

bool mayReplace(QWidget* parent, const QString& file) {
    if (!QFileInfo::exists(file))
        return true;
    QMessageBox question(QMessageBox::NoIcon, "Replace the File?",
                         QFileInfo(file).fileName() + " is there already. Replace it?", QMessageBox::NoButton, parent);
    question.setTextFormat(Qt::PlainText);
    const QPushButton* replace = question.addButton("Replace", QMessageBox::DestructiveRole);
    question.setDefaultButton(question.addButton("Cancel", QMessageBox::RejectRole));
    question.exec();
    return question.clickedButton() == replace;
}

} // namespace sw
