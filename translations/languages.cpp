#include "translations/languages.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

#include <clocale>

namespace mortise {
namespace {

/// By language alone, so that Austrian German and Mexican Spanish are served too.
QString languageCodeFor(const QLocale& locale) {
    for (const QString& wanted : locale.uiLanguages())
        for (const Language& language : languages)
            if (const QLocale own(language.code);
                own.language() == QLocale(wanted).language() && own.script() == QLocale(wanted).script())
                return language.code;
    return "en";
}

/// Our files hold every text under one context. Qt's own contexts start with a Q, and are left to its files.
class OwnTranslator : public QTranslator {
public:
    [[nodiscard]] QString translate(const char* context, const char* source, const char* hint,
                                    int count) const override {
        return context && context[0] == 'Q' ? QString() : QTranslator::translate("Mortise", source, hint, count);
    }
};

void installTranslation(QTranslator* translator, const QString& name, const QString& folder) {
    translator->setParent(QCoreApplication::instance());
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

void speakLanguageOf(const QLocale& locale) {
    // Qt has just taken the C library into the user's locale, where other libraries would write 1,5 into files.
    std::setlocale(LC_NUMERIC, "C");
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    // English has a file too, for its plurals.
    const QString code = languageCodeFor(locale);
    installTranslation(new QTranslator, "qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installTranslation(new OwnTranslator, "mortise_" + code, ":/translations");
}

} // namespace mortise
