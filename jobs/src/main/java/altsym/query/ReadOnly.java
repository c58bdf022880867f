package altsym.query;

import altsym.group.BadInputException;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.CallMethodViaReflection;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.apache.spark.sql.execution.command.DescribeQueryCommand;
import org.apache.spark.sql.execution.command.ExplainCommand;
import scala.runtime.AbstractPartialFunction;

/**
 * Lets a statement pass only if every step of its plan is known to change nothing. Spark carries
 * out some statements while it merely analyses them, even under EXPLAIN, so the plan that counts is
 * the parser's. The steps are listed by name, since not every Spark has all the classes.
 */
final class ReadOnly {
  static final String RULE = "It must be one query, which changes nothing";

  private static final Set<String> QUERIES =
      names(
          """
          Aggregate AsOfJoin Distinct Except Filter Generate GlobalLimit Intersect Join LateralJoin
          LimitAll LocalLimit LocalRelation NearestByJoin Offset OneRowRelation PipeOperator Pivot
          Project RepartitionByExpression ResolvedInlineTable Sample Sort SubqueryAlias Union Unpivot
          UnresolvedBinBy UnresolvedHaving UnresolvedHint UnresolvedInlineTable UnresolvedQualify
          UnresolvedRelation UnresolvedSubqueryColumnAliases UnresolvedTVFAliases
          UnresolvedTableValuedFunction UnresolvedWith WithWindowDefinition
          """);

  /** DESCRIBE, SHOW and EXPLAIN, and the names of what they speak of. */
  private static final Set<String> DESCRIPTIONS =
      names(
          """
          DescribeColumn DescribeFunction DescribeNamespace DescribeQueryCommand DescribeRelation
          DescribeRelationJsonCommand DescribeTablePartition ExplainCommand
          ShowCatalogsCommand ShowCollationsCommand ShowColumns ShowCreateTable
          ShowCurrentNamespaceCommand ShowFunctions ShowNamespaces ShowNamespacesCommand
          ShowPartitions ShowProceduresCommand ShowTableExtended ShowTablePartition
          ShowTableProperties ShowTables ShowTablesExtended ShowViews
          CurrentNamespace$ UnresolvedFunctionName UnresolvedNamespace UnresolvedTable
          UnresolvedTableOrView
          """);

  private ReadOnly() {}

  private static Set<String> names(String words) {
    return Set.of(words.strip().split("\\s+", -1));
  }

  /**
   * Checks a plan as the parser gives it.
   *
   * @throws BadInputException if it has a step that is not on the lists
   */
  static void checkParsed(LogicalPlan plan) {
    // Spark numbers all the steps, those of subqueries and of WITH included.
    TreeNode<?> step;
    for (int number = 0; (step = plan.apply(number)) != null; number++) {
      String name = step.getClass().getSimpleName();
      if (!QUERIES.contains(name) && !DESCRIPTIONS.contains(name)) {
        throw new BadInputException("--sql: Spark's step " + name + " is not allowed. " + RULE);
      } else if (step instanceof ExplainCommand explain) {
        checkParsed(explain.logicalPlan());
      } else if (step instanceof DescribeQueryCommand describe) {
        checkParsed(describe.plan());
      }
    }
  }

  /**
   * Checks a plan whose functions have been looked up, and which has not run yet.
   *
   * @throws BadInputException if it would call a Java method of its own choice
   */
  static void checkAnalysed(LogicalPlan plan) {
    plan.transformAllExpressionsWithSubqueries(
        new AbstractPartialFunction<Expression, Expression>() {
          @Override
          public boolean isDefinedAt(Expression expression) {
            if (expression instanceof CallMethodViaReflection) {
              throw new BadInputException("--sql: Java's methods cannot be called. " + RULE);
            }
            return false;
          }
        });
  }
}
