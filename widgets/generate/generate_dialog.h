#pragma once

#include "core/generate/generate.h"
#include "core/match/scan/options.h"
#include "widgets/common/controls.h"
#include "widgets/common/page.h"

#include <QDialog>

class QFormLayout;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QSpinBox;

namespace automata {

class Banner;
class Job;

/// Writes a test input for a subject to a file, with progress and a way to cancel, and then closes.
/// It deletes itself when it closes.
class GenerateDialog : public QDialog {
    Q_OBJECT

public:
    /// It first offers the kind of text that matches in `mode`.
    GenerateDialog(Subject subject, Mode mode, QWidget* parent = nullptr);

    [[nodiscard]] TextRecipe recipe() const;

    /// Starts writing; the dialog is accepted once the file is whole.
    void accept() override;
    /// While writing, it only stops that.
    void reject() override;

signals:
    /// `notice` says how the text differs from what was asked for; mostly it is empty.
    void generated(const QString& path, const QString& notice);

private:
    void buildForm();
    void browse();
    void write(const QString& path);
    void showKind();
    void showBusy(bool busy);
    void showProgress();

    Subject m_subject;
    Job* m_job;
    QWidget* m_fields;
    QFormLayout* m_form = nullptr;
    EnumBox<TextKind>* m_kind;
    PlainLabel* m_about;
    QSpinBox* m_size;
    QComboBox* m_unit;
    QSpinBox* m_matches;
    QSpinBox* m_seed;
    QLineEdit* m_path;
    /// A file that may be replaced without asking: our own, or one that the user has confirmed.
    QString m_replaceable;
    Banner* m_banner;
    QProgressBar* m_progress;
    QPushButton* m_make = nullptr;
};

} // namespace automata
