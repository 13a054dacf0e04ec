package dev.sealant.models;

import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The models, each with a valid document that has every key. */
final class Catalog {
  /** A type, and its document with single quotes. */
  record Model(Type type, String sample) {
    String json() {
      return sample.replace('\'', '"');
    }

    /** The type inside a bean. */
    Type held() {
      return Jackson.parameterized(Beans.Holder.class, type);
    }

    @Override
    public String toString() {
      return type.getTypeName().replace("dev.sealant.models.", "");
    }
  }

  private static final List<Model> MODELS =
      List.of(
          new Model(
              Beans.Fields.class,
              "{'flag':true,'tiny':1,'small':2,'count':3,'big':4,'single':0.5,'real':1.5,'letter':'z','boxed':5,'exact':1.50,'huge':6,'text':'t','id':'00000000-0000-0001-0000-000000000002','link':'a/b','bytes':'AQI='}"),
          new Model(Beans.Setters.class, "{'name':'Ada','active':true,'url':'a.org'}"),
          new Model(
              Beans.Child.class, "{'key':1,'parent':{'name':'Ada','active':false,'url':'a.org'}}"),
          new Model(Beans.Mixed.class, "{'id':1,'origin':'web','label':'one'}"),
          new Model(Beans.Extensible.class, "{'name':'n','a':1,'b':2}"),
          new Model(Beans.AnyField.class, "{'n':1,'a':[1,{'b':null}],'c':'d'}"),
          new Model(
              Beans.Containers.class,
              "{'list':[1,2],'set':['pear','apple','fig'],'sorted':[2,1],'map':{'k':[0.5]},'byNumber':{'7':'seven'},'ints':[1],'texts':['a'],'maybe':'yes','anything':{'a':[1.5]}}"),
          new Model(Beans.Enums.class, "{'colour':'GREEN','counts':{'RED':1},'more':['RED']}"),
          new Model(
              Beans.Times.class,
              "{'at':'2024-01-31T09:30:00Z','offset':'2024-01-31T09:30:00+02:00','took':'PT1M','locale':'de_CH','days':['31.01.2024']}"),
          new Model(
              Beans.Named.class,
              "{'full_name':'Ada','legacy':1,'secret':'x','version':9,'notes':['a']}"),
          new Model(Beans.Setterless.class, "{'items':['a','b']}"),
          new Model(Beans.NullPolicies.class, "{'skipped':'s','emptied':['e'],'whole':['w']}"),
          new Model(Beans.Flattened.class, "{'n':2,'home_city':'Bern'}"),
          new Model(Beans.Tree.class, "{'leaves':[{'weight':2}]}"),
          new Model(Beans.Merged.class, "{'tags':['a']}"),
          new Model(Beans.Vehicle.class, "{'kind':'lorry','wheels':6,'open':true,'load':1.5}"),
          new Model(Beans.Car.class, "{'kind':'car','wheels':3,'open':true}"),
          new Model(Beans.Part.class, "{'text':{'words':'hello'}}"),
          new Model(Beans.Event.class, "{'type':'click','x':1}"),
          new Model(
              Beans.Guavas.class,
              "{'list':[1],'set':['a'],'map':{'k':{'city':'Bern'}},'multi':{'k':[1,2]}}"),
          new Model(Beans.References.class, "{'name':'Ada','count':1}"),
          new Model(Beans.Version.class, "'2'"),
          new Model(
              Lomboks.Customer.class, "{'name':'Ada','mail':'a@b.org','vip':true,'tags':['aa']}"),
          new Model(
              Lomboks.Company.class,
              "{'name':'Acme','mail':'a@b.org','vip':false,'tags':[],'staff':2}"),
          new Model(Lomboks.Chained.class, "{'total':5,'customer':{'name':'Ada'}}"),
          new Model(Lomboks.Point.class, "{'x':1,'y':2}"),
          new Model(Lomboks.Ticket.class, "{'ticket_id':'t','seats':1,'notes':['n']}"),
          new Model(Lomboks.Guarded.class, "{'key':'k','code':'c'}"),
          new Model(Lomboks.Derived.class, "{'id':'i','price':1.25}"),
          new Model(
              Jackson.parameterized(Lomboks.Page.class, Lomboks.Customer.class),
              "{'items':[{'name':'Ada'}],'number':1}"),
          new Model(Lomboks.Built.class, "{'n':1,'text':'t'}"),
          new Model(Note.class, "{'title':'t','body':'b','tags':['a',null],'stars':5}"),
          new Model(Stock.class, "{'sku':'S1','spare':'S2','price':250,'others':['S3']}"),
          new Model(
              Counters.class,
              "{'tiny':200,'small':60000,'big':4000000000,'huge':18000000000000000000}"),
          new Model(Mutable.class, "{'name':'n','nick':'k','scores':[1],'isActive':true}"),
          new Model(Late.class, "{'id':'i','size':1}"),
          new Model(HalfMutable.class, "{'id':'id','comment':'c'}"),
          new Model(
              Shelf.class, "{'top':{'item':'a','rest':['b']},'low':{'item':null,'rest':[1]}}"),
          new Model(Renamed.class, "{'user_id':1,'level':'HIGH'}"),
          new Model(Made.class, "{'width':1,'height':5}"),
          new Model(Chain.class, "{'label':'a','next':{'label':'b'}}"),
          new Model(Figure.class, "{'kind':'circle','radius':2}"));

  private Catalog() {}

  /** Each model on each Jackson. */
  static Stream<Arguments> all() {
    return Stream.of(Jackson.values())
        .flatMap(jackson -> MODELS.stream().map(model -> Arguments.of(jackson, model)));
  }
}
