#pragma once

#include <QByteArrayList>
#include <QString>

#include <functional>

namespace sw::test {

/// One of our parsers, for the property tests and the fuzzer alike.
struct ParserTrial {
    QString name;
    /// Takes any bytes. Returns whether the parser accepted them, and throws std::logic_error when a property fails.
    bool (*run)(const QByteArray&);
    /// Inputs that it accepts, to be mutated.
    QByteArrayList (*seeds)();
};

const QList<ParserTrial>& parserTrials();

} // namespace sw::test
