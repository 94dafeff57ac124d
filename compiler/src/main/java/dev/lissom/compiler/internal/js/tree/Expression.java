package dev.lissom.compiler.internal.js.tree;

/** An expression or a pattern; the two mix freely on the left of an assignment. */
public abstract sealed class Expression extends Node
    permits ArrayLiteral,
        ArrayPattern,
        Assignment,
        Await,
        BigIntLiteral,
        Binary,
        BooleanLiteral,
        Call,
        Chain,
        ClassNode,
        Conditional,
        DefaultPattern,
        Elision,
        FunctionNode,
        Identifier,
        ImportCall,
        Member,
        MetaProperty,
        New,
        NullLiteral,
        NumberLiteral,
        ObjectLiteral,
        ObjectPattern,
        PrivateName,
        RegexLiteral,
        Rest,
        Sequence,
        Spread,
        StringLiteral,
        Super,
        TaggedTemplate,
        TemplateLiteral,
        This,
        Unary,
        Update,
        Yield {
  Expression(Kind kind, int start, int end) {
    super(kind, start, end);
  }
}
