package io.github.orienteering4j.route;

import io.github.orienteering4j.internal.search.Answer;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a {@linkplain AStarPlanner#search search} ended, and its leg if it has one. Immutable. */
public final class Outcome {
  private final Status status;
  private final @Nullable Leg leg;

  /** Why a search ended. */
  public enum Status {
    /** The leg is the cheapest to any target. */
    FOUND,

    /** No target can be reached at any cost, or the start is impassable. */
    NO_ROUTE,

    /**
     * No target can be reached within the cost limit. The search looks little further, so there may
     * be no route at a higher cost either.
     */
    TOO_COSTLY,

    /** The time ran out before the search could tell. */
    TIMED_OUT
  }

  Outcome(Status status, @Nullable Leg leg) {
    this.status = status;
    this.leg = leg;
  }

  static Outcome of(Answer answer, TerrainGraph graph) {
    Status status =
        switch (answer.verdict()) {
          case FOUND -> Status.FOUND;
          case NO_ROUTE -> Status.NO_ROUTE;
          case TOO_COSTLY -> Status.TOO_COSTLY;
          case TIMED_OUT -> Status.TIMED_OUT;
        };
    return new Outcome(status, answer.path().exists() ? graph.leg(answer.path()) : null);
  }

  /** {@return why the search ended} */
  public Status status() {
    return status;
  }

  /**
   * Returns the leg. It is present if the status is {@code FOUND}. For a query {@linkplain
   * LegQuery#orClosest with the fallback} and a passable start, it is also present after {@code
   * NO_ROUTE} and {@code TOO_COSTLY}.
   *
   * @return the leg, or nothing
   */
  public Optional<Leg> leg() {
    return Optional.ofNullable(leg);
  }

  @Override
  @SuppressWarnings("exports") // Users need no JSpecify to compile against this.
  public boolean equals(@Nullable Object other) {
    return other instanceof Outcome outcome
        && status == outcome.status
        && Objects.equals(leg, outcome.leg);
  }

  @Override
  public int hashCode() {
    return Objects.hash(status.name(), leg);
  }

  @Override
  public String toString() {
    return "Outcome[" + status + (leg == null ? "]" : ", " + leg + "]");
  }
}
