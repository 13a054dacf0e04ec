package dev.sealant.models

import com.fasterxml.jackson.annotation.JsonCreator
import com.fasterxml.jackson.annotation.JsonProperty
import com.fasterxml.jackson.annotation.JsonSubTypes
import com.fasterxml.jackson.annotation.JsonTypeInfo
import dev.sealant.Layout
import dev.sealant.Tag
import dev.sealant.Tagged
import jakarta.validation.Valid
import jakarta.validation.constraints.Max
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.NotBlank
import jakarta.validation.constraints.Size

data class Note(
    val title: String,
    val body: String?,
    val tags: List<String?> = emptyList(),
    @field:Min(1) val stars: Int = 3,
)

@JvmInline
value class Sku(val code: String) {
    init {
        require(code.startsWith("S")) { "A SKU starts with S." }
    }
}

sealed interface Command {
    @Tag("add")
    data class Add(val sku: Sku, val count: UInt = 1u, val note: String? = null) : Command

    @Tag("clear")
    data object Clear : Command
}

sealed class Light {
    object Off : Light()

    data class On(val level: UByte, val labels: Map<String, List<String?>>) : Light()
}

@Tagged(layout = Layout.EXTERNAL)
sealed interface Move {
    data object Stop : Move

    data class Step(val by: Int = 1) : Move
}

@JvmInline value class Cents(val amount: Long)

@JvmInline value class Price(val cents: Cents)

data class Stock(val sku: Sku, val spare: Sku?, val price: Price, val others: List<Sku> = emptyList())

data class Counters(val tiny: UByte, val small: UShort, val big: UInt, val huge: ULong)

class Mutable {
    @field:NotBlank var name: String = "unnamed"
    var nick: String? = null
    var scores: MutableList<Int> = mutableListOf()
    var isActive: Boolean = false
}

class Late {
    lateinit var id: String
    var size: Int = 0
}

class HalfMutable(@get:Size(min = 2) val id: String) {
    var comment: String? = null
}

data class Boxed<T>(val item: T, val rest: List<T> = emptyList())

data class Shelf(@field:Valid val top: Boxed<String>, val low: Boxed<Int?>? = null)

data class Renamed(@param:JsonProperty("user_id") @get:JsonProperty("user_id") val userId: Long, val level: Level = Level.LOW) {
    enum class Level {
        LOW,
        HIGH,
    }
}

class Made private constructor(val width: Int, val height: Int) {
    companion object {
        @JvmStatic @JsonCreator fun of(width: Int, height: Int = 2 * width) = Made(width, height)
    }
}

data class Chain(val label: String, val next: Chain? = null)

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes(
    JsonSubTypes.Type(Figure.Circle::class, name = "circle"),
    JsonSubTypes.Type(Figure.Square::class, name = "square"),
)
interface Figure {
    data class Circle(@field:Min(1) val radius: Int) : Figure

    data class Square(val side: Int, val name: String? = null) : Figure
}

sealed interface Outcome<out T, out E> {
    data class Done<T>(val value: T) : Outcome<T, Nothing>

    data class Failed<E>(val error: E) : Outcome<Nothing, E>

    data object Waiting : Outcome<Nothing, Nothing>
}

data class Attempts(val all: List<Outcome<Int, String>>)

sealed interface Ruled {
    data class Words(val words: List<@Size(min = 2) String>, val title: @Size(max = 3) String = "") : Ruled

    data class Parts(@Size(min = 3) val sku: Sku, @Max(5) val count: UInt = 0u, @Min(1) val boxes: Int = 1) : Ruled

    data class Level(val level: UByte) : Ruled

    data class Low(@field:Min(1) val n: Int = 0) : Ruled
}

/** Makes values whose constructors Java cannot call. */
object Expected {
    @JvmStatic fun add(sku: String, count: Long): Command = Command.Add(Sku(sku), count.toUInt())
}
