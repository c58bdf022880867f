package altsym.internal.recognition.map;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * What a randomised search draws on. A trial of an experiment brings its own.
 *
 * @param counted the group, with the products of both the search and the elements counted
 * @param remix starts the elements afresh, mixed enough for a group like S_n with the n given
 */
public record Supply<E>(
    CountedGroup<E> counted, RandomGenerator random, Supplier<E> elements, IntConsumer remix) {}
