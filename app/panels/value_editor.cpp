#include "app/panels/value_editor.h"

#include "app/panels/control_style.h"
#include "app/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDragEnterEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>

namespace sw {
namespace {

constexpr int thumbnailHeight = 36;

/// Scrolling the panel must not change whichever list passes under the pointer.
class SteadyComboBox : public QComboBox {
public:
    SteadyComboBox(const QString& name, QWidget* parent) : QComboBox(parent) {
        setAccessibleName(name);
        setFocusPolicy(Qt::StrongFocus);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    void offer(const QStringList& items, int current) {
        if (std::exchange(m_items, items) != items) {
            clear();
            addItems(items);
        }
        setCurrentIndex(current);
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }

private:
    QStringList m_items;
};

QBoxLayout* tightLayout(QBoxLayout::Direction direction, QWidget* owner) {
    auto* layout = new QBoxLayout(direction, owner);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(direction == QBoxLayout::TopToBottom ? 0 : 5);
    return layout;
}

/// A subroutine by name, or an enum by number.
class ChoiceEditor : public ValueEditor {
public:
    ChoiceEditor(const Control& control, QWidget* parent)
        : ValueEditor(parent), m_box(new SteadyComboBox(control.key, this)) {
        tightLayout(QBoxLayout::LeftToRight, this)->addWidget(m_box);
        connect(m_box, &QComboBox::activated, this,
                [this, byName = control.kind == Control::Kind::Subroutine](int index) {
                    emit edited(byName ? m_box->itemText(index) : QString::number(index), false);
                });
    }

    void present(const Control& control) override {
        if (control.kind == Control::Kind::Subroutine)
            return m_box->offer(control.options, int(control.options.indexOf(control.text)));
        m_box->setPlaceholderText(numberText(control.value[0]));
        m_box->offer(control.hints.choices,
                     control.value[0] >= 0 && control.value[0] < double(control.hints.choices.size())
                         ? int(control.value[0])
                         : -1);
    }

private:
    SteadyComboBox* m_box;
};

class TextureEditor : public ValueEditor {
public:
    TextureEditor(const Control& control, QWidget* parent)
        : ValueEditor(parent), m_thumbnail(new QLabel(this)), m_box(new SteadyComboBox(control.key, this)) {
        setAcceptDrops(true);
        setAccessibleName(control.name + " texture");
        m_thumbnail->setFixedSize(thumbnailHeight, thumbnailHeight);
        m_thumbnail->setScaledContents(true);
        m_thumbnail->setToolTip("Drop an image here");
        QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, this);
        row->addWidget(m_thumbnail);
        row->addWidget(m_box, 1);
        connect(m_box, &QComboBox::activated, this, [this](int index) {
            if (index < m_choices.size())
                return emit edited(m_choices[index], false);
            // Not one that blocks: a reload may take this editor away while it is open.
            auto* dialog = new QFileDialog(this, "Choose an Image", {},
                                           "Images (*.png *.jpg *.jpeg *.tga *.bmp *.hdr *.exr *.ktx *.ktx2)");
            dialog->setFileMode(QFileDialog::ExistingFile);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            connect(dialog, &QFileDialog::fileSelected, this,
                    [this](const QString& file) { emit edited(file, false); });
            dialog->open();
        });
    }

    void present(const Control& control) override {
        m_choices = control.options;
        m_choices.removeIf([](const QString& name) { return name.endsWith(".next"); });
        if (!m_choices.contains(control.text))
            m_choices.prepend(control.text);
        QStringList titles;
        for (const QString& choice : m_choices)
            titles << fileNameOf(choice);
        m_box->offer(titles << "Choose a File…", int(m_choices.indexOf(control.text)));
        if (std::exchange(m_shown, control.thumbnail) != control.thumbnail && !m_shown.isEmpty())
            m_thumbnail->setPixmap(QPixmap::fromImage(QImage(reinterpret_cast<const uchar*>(m_shown.constData()),
                                                             thumbnailSide, thumbnailSide, QImage::Format_RGBA8888)
                                                          .copy()));
    }

protected:
    static QString droppedImage(const QDropEvent* event) {
        const QString path = event->mimeData()->urls().value(0).toLocalFile();
        return isImageFile(path) ? path : QString();
    }
    void dragEnterEvent(QDragEnterEvent* event) override { event->setAccepted(!droppedImage(event).isEmpty()); }
    void dropEvent(QDropEvent* event) override {
        event->accept();
        emit edited(droppedImage(event), false);
    }

private:
    QLabel* m_thumbnail;
    SteadyComboBox* m_box;
    QStringList m_choices;
    QByteArray m_shown;
};

/// A formula, and under it what it comes to or what is wrong with it.
class ExpressionEditor : public ValueEditor {
public:
    ExpressionEditor(const Control& control, QWidget* parent)
        : ValueEditor(parent), m_entry(new QLineEdit(this)), m_result(new QLabel(this)) {
        m_entry->setAccessibleName(control.name + " expression");
        m_result->setTextFormat(Qt::PlainText);
        m_result->setObjectName("result");
        m_result->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_result->setIndent(5);
        setFocusProxy(m_entry);
        QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, this);
        column->addWidget(m_entry);
        column->addWidget(m_result);
        connect(m_entry, &QLineEdit::textEdited, this, [this](const QString& text) {
            try {
                Expr::parse(text);
                m_syntaxFault.clear();
                emit edited(text, std::exchange(m_typing, true));
            } catch (const InputError& error) {
                m_syntaxFault =
                    QString("column %1: %2").arg(error.diagnostic().location.column).arg(error.diagnostic().message);
                showResult(m_syntaxFault, true);
            }
        });
        connect(m_entry, &QLineEdit::editingFinished, this, [this] { m_typing = false; });
    }

    void present(const Control& control) override {
        const QString text = control.text.isEmpty() ? valueText(control.value, control.type.scalar) : control.text;
        if (m_entry->text() != text &&
            (m_entry->text().isEmpty() || !m_entry->hasFocus() || (!m_typing && m_syntaxFault.isEmpty()))) {
            m_entry->setText(text);
            m_entry->setCursorPosition(0);
            m_syntaxFault.clear();
        }
        QStringList numbers;
        for (int i = 0; i < control.value.size(); ++i)
            numbers << QString::number(std::abs(control.value[i]) < 1e-9 ? 0 : control.value[i], 'g', 4);
        const QString fault = m_syntaxFault.isEmpty() ? control.fault : m_syntaxFault;
        showResult(fault.isEmpty() ? "= " + numbers.join(",  ") : fault, !fault.isEmpty());
    }

private:
    void showResult(const QString& text, bool fault) {
        m_result->setText(text);
        m_result->setToolTip(plainTooltip(text));
        const QString sheet =
            "color: " +
            (fault ? severityColor(Severity::Error, palette()) : palette().placeholderText().color()).name();
        if (m_result->styleSheet() != sheet)
            m_result->setStyleSheet(sheet);
    }

    QLineEdit* m_entry;
    QLabel* m_result;
    QString m_syntaxFault;
    bool m_typing = false;
};

bool isChoice(const Control& control) {
    return control.kind == Control::Kind::Subroutine ||
           (!control.hints.choices.isEmpty() && control.type.components() == 1);
}

} // namespace

ValueEditor* ValueEditor::create(const Control& control, Mode mode, QWidget* parent) {
    if (control.kind == Control::Kind::Texture)
        return new TextureEditor(control, parent);
    if (mode == Mode::Expression)
        return new ExpressionEditor(control, parent);
    return isChoice(control) ? new ChoiceEditor(control, parent) : createNumberEditor(control, mode, parent);
}

int ValueEditor::heightFor(const Control& control, Mode mode, int lineHeight) {
    const auto lines = [&](int count) { return count * (lineHeight + 9) - 2; };
    if (control.kind == Control::Kind::Texture)
        return thumbnailHeight;
    if (mode == Mode::Expression)
        return lines(1) + lineHeight + 2;
    if (control.type.isMatrix())
        return lines(mode == Mode::Transform ? 3 : control.type.rows);
    const ControlStyle style = isChoice(control) ? ControlStyle::Plain : styleOf(control);
    return style == ControlStyle::Pad || style == ControlStyle::Direction ? std::max(72, lines(control.type.rows))
                                                                          : lines(1);
}

} // namespace sw
