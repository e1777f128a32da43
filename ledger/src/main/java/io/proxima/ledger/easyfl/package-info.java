/** EasyFL, the language of constraints: compiler, decompiler and a budgeted evaluator. */
package io.proxima.ledger.easyfl;
