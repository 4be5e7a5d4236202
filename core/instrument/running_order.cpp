#include "core/instrument/running_order.h"

#include "core/instrument/preprocess.h"
#include "core/instrument/syntax.h"

namespace sw {

QList<Location> linesInRunningOrder(const ProgramSource& program, Stage stage) {
    const FlatSource joined = preprocessedStage(program, stage);
    const Syntax syntax(joined);
    const Tokens& code = syntax.code();
    QMultiHash<QString, Span> uncalled;
    for (const FunctionDefinition& function : syntax.functions)
        uncalled.insert(function.name, function.span);

    struct Call {
        Span rest;
        int statementStart = 0;
        QStringList openCalls;
    };
    std::vector<Call> stack;
    const auto call = [&](const QString& name) {
        for (const Span span : uncalled.values(name))
            stack.push_back({span, span.first});
        uncalled.remove(name);
    };
    QList<Location> lines;
    for (call("main"); !stack.empty();) {
        Call& top = stack.back();
        if (top.rest.isEmpty()) {
            stack.pop_back();
            continue;
        }
        const int at = top.rest.first++;
        if (code[at].is(u";") || code[at].is(u"{") || code[at].is(u"}")) {
            for (int line = code[std::exchange(top.statementStart, at + 1)].line; line <= code[at].line; ++line)
                lines << Location{joined.lines[line].file, joined.lines[line].line};
        } else if (code[at].is(u"(")) {
            top.openCalls << code[at - 1].string();
        } else if (code[at].is(u")") && !top.openCalls.isEmpty()) {
            // Only now, since calls among the arguments come first.
            call(top.openCalls.takeLast());
        }
    }
    return lines;
}

} // namespace sw
