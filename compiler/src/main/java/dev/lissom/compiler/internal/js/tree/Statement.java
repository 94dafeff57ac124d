package dev.lissom.compiler.internal.js.tree;

/** A statement or a declaration. */
public abstract sealed class Statement extends Node
    permits Block,
        ClassDeclaration,
        Debugger,
        DoWhile,
        Empty,
        ExportAll,
        ExportDeclaration,
        ExportDefault,
        ExportList,
        ExpressionStatement,
        For,
        ForEach,
        FunctionDeclaration,
        If,
        Import,
        Jump,
        Labeled,
        Return,
        Switch,
        Throw,
        Try,
        VariableDeclaration,
        While {
  Statement(Kind kind, int start, int end) {
    super(kind, start, end);
  }
}
